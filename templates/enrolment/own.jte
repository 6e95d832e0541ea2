@import org.kvant.web.Page
@import org.kvant.web.Urls
@import org.kvant.web.enrolment.OwnEnrolmentPages
@param Page page
@param OwnEnrolmentPages.ListView view
@template.ui.adminLayout(page = page, title = page.t("enrolment.title"), content = @`
    @template.ui.header(title = page.t("enrolment.title"))
    @template.ui.panel(title = page.t("enrolment.yours"), flush = true, actions = @`@template.ui.exports(page = page, table = "enrolments")`, content = @`
        @if(view.entries().isEmpty())
            @template.ui.empty(icon = "person-plus", title = page.t("enrolment.none"), hint = page.t("enrolment.apply-hint"))
        @else
            @template.enrolment.table(page = page, entries = view.entries())
        @endif
    `)
    @if(!view.applications().isEmpty())
        @template.ui.panel(title = page.t("enrolment.applications"), flush = true, actions = @`@template.ui.exports(page = page, table = "applications")`, content = @`
            @template.enrolment.requestTable(page = page, entries = view.applications())
        `)
    @endif
    @template.ui.panel(title = page.t("enrolment.apply"), content = @`
        <div class="actions offers">
            @for(var program : view.programs())
                <a class="btn btn-quiet" href="${Urls.with("/enrolments/apply", "program", program.id())}">${page.t(program.name())}</a>
            @endfor
        </div>
    `)
`)
