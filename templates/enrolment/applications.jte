@import org.kvant.web.Page
@import org.kvant.web.enrolment.AnswerPages
@param Page page
@param AnswerPages.ListView view
@template.ui.adminLayout(page = page, title = page.t("enrolment.applications"), content = @`
    @template.ui.header(title = page.t("enrolment.title"), actions = @`@template.ui.exports(page = page)`)
    @template.enrolment.tabs(page = page, applications = true, waiting = view.waiting())
    <div class="panel">
        @if(view.entries().isEmpty())
            @template.ui.empty(title = page.t("enrolment.no-applications"), hint = page.t("enrolment.no-applications-hint"))
        @else
            @template.enrolment.requestTable(page = page, entries = view.entries())
            @template.ui.pager(page = page, pager = view.pager())
        @endif
    </div>
`)
