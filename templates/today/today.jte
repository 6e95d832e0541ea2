@param org.kvant.web.Page page
@param org.kvant.web.today.TodayPages.View view
@template.layout(page = page, title = page.t("today.title"), assets = java.util.List.of("today.css"), content = @`
    @template.today.header(page = page, title = page.actor().isAdmin() || view.wall() ? view.board().firm().name() : page.t("today.title"), wall = view.wall())
    @template.today.live(page = page, seconds = 1, content = @`@template.today.board(page = page, view = view)`)
`)
