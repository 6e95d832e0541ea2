@import org.kvant.web.Page
@import org.kvant.web.Urls
@import org.kvant.web.enrolment.OwnEnrolmentPages
@param Page page
@param OwnEnrolmentPages.ApplyView view
!{var program = view.offer().program(); var form = page.form(Urls.with("/enrolments/apply", "program", program.id()));}
@template.ui.adminLayout(page = page, title = page.t("enrolment.apply"), content = @`
    @template.ui.header(title = page.t("enrolment.apply"), subtitle = page.t(program.name()), backHref = "/enrolments", backLabel = page.t("enrolment.title"), actions = @`
        <a class="btn btn-quiet btn-sm" href="/programs/${Urls.encode(program.id())}">${page.t("enrolment.read-terms")}</a>
    `)
    <div class="panel panel-body sheet">
        @template.ui.form(form = form, submit = page.t("enrolment.send"), content = @`
            @template.enrolment.fields(form = form, offer = view.offer(), initial = view.blank())
            @template.ui.textarea(form = form, name = "note", label = page.t("enrolment.note"), required = false, rows = 2, hint = page.t("enrolment.optional"))
        `)
    </div>
`)
