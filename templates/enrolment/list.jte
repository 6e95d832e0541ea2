@import org.kvant.web.Page
@import org.kvant.web.Urls
@import org.kvant.web.enrolment.EnrolmentPages
@param Page page
@param EnrolmentPages.ListView view
@template.ui.adminLayout(page = page, title = page.t("enrolment.title"), content = @`
    @template.ui.header(title = page.t("enrolment.title"), actions = @`
        @template.ui.exports(page = page)
        <a id="enrol" class="btn btn-primary" href="${Urls.with(Urls.with(EnrolmentPages.PATH + "/new", "firm", view.firm()), "program", view.program())}">${page.t("enrolment.new")}</a>
    `)
    @template.enrolment.tabs(page = page, applications = false, waiting = view.waiting())
    @template.enrolment.choose(page = page, action = EnrolmentPages.PATH, firms = view.firms(), programs = view.programs(), firm = view.firm(), program = view.program(), neither = page.t("enrolment.any"))
    @template.ui.search(page = page)
    <div class="panel">
        @if(view.entries().isEmpty())
            @template.ui.empty(icon = "person-plus", title = page.t("enrolment.none"), hint = page.t("enrolment.none-hint"))
        @else
            @template.enrolment.table(page = page, entries = view.entries())
            @template.ui.pager(page = page, pager = view.pager())
        @endif
    </div>
`)
