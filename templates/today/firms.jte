@param org.kvant.web.Page page
@param org.kvant.web.today.TodayPages.Lines view
@template.layout(page = page, title = page.t("today.title"), assets = java.util.List.of("today.css"), content = @`
    @template.today.header(page = page, title = page.t("today.title"), wall = view.wall())
    @template.today.live(page = page, seconds = 3, content = @`@template.today.lines(page = page, view = view)`)
`)
