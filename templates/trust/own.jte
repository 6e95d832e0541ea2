@import java.util.List
@import org.kvant.web.trust.DoubtPages
@param org.kvant.web.Page page
@param DoubtPages.View view
!{var month = view.chosen().month();}
@template.layout(page = page, title = page.t("trust.doubts"), assets = List.of("admin.css", "trust.css"), content = @`
    @template.ui.header(title = page.t("overview.differences"), subtitle = page.t("trust.doubts-about"))
    <form class="filters" action="${DoubtPages.PATH}">
        @template.overview.month(page = page, chosen = view.chosen())
        @template.trust.views(page = page, current = "doubts", month = month)
    </form>
    @if(view.review() == null)
        <div class="panel">@template.ui.empty(title = page.t("trust.no-review"))</div>
    @else
        @template.trust.doubts(page = page, review = view.review(), month = month, names = firm -> firm, deciding = false)
        @template.trust.backings(page = page, review = view.review(), names = firm -> firm)
    @endif
`)
