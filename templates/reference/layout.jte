@import org.kvant.web.Page
@import org.kvant.web.reference.CalendarPages
@import org.kvant.web.reference.ContractPages
@import org.kvant.web.reference.GapPages
@import org.kvant.web.reference.PricePages
@import org.kvant.web.reference.ReferenceUploadPages
@import org.kvant.web.reference.VolatilityPages
@param Page page
@param String path
@param String title
@param gg.jte.Content content
@param boolean exports = true
@template.ui.adminLayout(page = page, title = title, content = @`
    @template.ui.header(title = page.t("reference.title"), actions = @`@if(exports)@template.ui.exports(page = page)@endif`)
    <nav class="tabs" aria-label="${page.t("reference.title")}">
        @template.ui.tab(href = GapPages.PATH, label = page.t("reference.missing"), current = path.equals(GapPages.PATH))
        @template.ui.tab(href = ReferenceUploadPages.PATH, label = page.t("reference.upload"), current = path.equals(ReferenceUploadPages.PATH))
        @template.ui.tab(href = CalendarPages.PATH, label = page.t("reference.calendar"), current = path.equals(CalendarPages.PATH))
        @template.ui.tab(href = ContractPages.PATH, label = page.t("reference.contracts"), current = path.equals(ContractPages.PATH))
        @template.ui.tab(href = PricePages.PATH, label = page.t("reference.prices"), current = path.equals(PricePages.PATH))
        @template.ui.tab(href = VolatilityPages.PATH, label = page.t("reference.volatility"), current = path.equals(VolatilityPages.PATH))
      @template.ui.tab(href = "/admin/open-interest", label = page.t("interest.title"), current = false)
  </nav>
    ${content}
`)
