@import org.kvant.web.Page
@import org.kvant.web.Urls
@import org.kvant.web.enrolment.EnrolmentPages
@param Page page
@param EnrolmentPages.NewView view
!{var path = EnrolmentPages.PATH + "/new"; var form = page.form(Urls.with(Urls.with(path, "firm", view.firm()), "program", view.program()));}
@template.ui.adminLayout(page = page, title = page.t("enrolment.new"), content = @`
    @template.ui.header(title = page.t("enrolment.new"), backHref = EnrolmentPages.PATH, backLabel = page.t("enrolment.title"))
    @template.enrolment.choose(page = page, action = path, firms = view.firms(), programs = view.programs(), firm = view.firm(), program = view.program(), neither = page.t("portal.choose"))
    <div class="panel panel-body sheet">
        @if(view.offer() == null)
            @template.ui.empty(icon = "person-plus", title = page.t("enrolment.choose-both"), content = @`<a href="/admin/firms">${page.t("enrolment.create-firm")}</a>`)
        @else
            @template.ui.form(form = form, submit = page.t("enrolment.enrol"), content = @`
                @template.enrolment.fields(form = form, offer = view.offer(), initial = view.blank())
                @template.ui.input(form = form, name = "id", label = page.t("enrolment.id"), required = false, hint = page.t("enrolment.id-hint"))
            `)
        @endif
    </div>
`)
