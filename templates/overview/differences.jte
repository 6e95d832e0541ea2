@import org.kvant.web.Page
@import org.kvant.web.access.FirmChoices
@import org.kvant.web.overview.DifferencePages
@param Page page
@param DifferencePages.View view
!{var admin = page.actor().isAdmin();}
@template.ui.adminLayout(page = page, title = page.t("overview.differences"), content = @`
    @template.ui.header(title = page.t("overview.differences"), subtitle = page.t(view.trades() ? "overview.trades-about" : "overview.obligations-about"), actions = @`@template.ui.exports(page = page)`)
    @if(admin)@template.overview.tabs(page = page, path = DifferencePages.PATH, month = view.chosen().month())@endif
    <form class="filters" action="${DifferencePages.PATH}">
        @if(view.trades())<input type="hidden" name="of" value="trades">@endif
        @template.overview.month(page = page, chosen = view.chosen())
        @if(admin)@template.ui.filter(name = "firm", label = page.t("enrolment.firm"), chosen = view.firm(), choices = FirmChoices.of(page.t("enrolment.any"), view.firms()))@endif
        @template.trust.views(page = page, current = view.trades() ? "trades" : "obligations", month = view.chosen().month(), firm = view.firm())
    </form>
    @if(view.trades())
        @template.overview.mismatches(page = page, view = view)
    @else
        @template.overview.divergences(page = page, view = view)
    @endif
`)
