@import org.kvant.web.Page
@import org.kvant.web.Urls
@import org.kvant.web.enrolment.EnrolmentPages
@param Page page
@param EnrolmentPages.EditView view
!{var entry = view.entry(); var of = entry.participant(); var form = page.form(EnrolmentPages.url("edit", of.id())); var ending = page.form(EnrolmentPages.url("end", of.id()));}
@template.ui.adminLayout(page = page, title = of.id(), content = @`
    @template.ui.header(title = entry.firmName() + " · " + page.t(entry.programName()), subtitle = page.t("enrolment.participant") + " " + of.id(), backHref = EnrolmentPages.PATH, backLabel = page.t("enrolment.title"), actions = @`
        <a class="btn btn-quiet btn-sm" href="${Urls.with("/month", "firm", of.firm())}">${page.t("enrolment.results")}</a>
    `)
    @template.enrolment.warnings(page = page, warnings = view.warnings())
    <div class="with-aside">
        <div class="panel panel-body" id="terms">
            @template.ui.form(form = form, submit = page.t("portal.save"), content = @`
                @template.enrolment.fields(form = form, offer = view.offer(), initial = entry.enrolment())
                @template.ui.input(form = form, name = "since", type = "date", label = page.t("enrolment.since"), required = false, hint = page.t("enrolment.since-hint"))
            `)
        </div>
        <div class="stack" id="ending">
            @template.ui.panel(title = page.t("enrolment.end"), content = @`
                @template.ui.form(form = ending, submit = page.t("enrolment.end"), content = @`
                    @template.ui.input(form = ending, name = "to", type = "date", label = page.t("enrolment.to"), value = of.to(), hint = page.t("enrolment.end-hint"))
                `)
            `)
            @template.ui.panel(title = page.t("enrolment.mistake"), content = @`
                <p class="muted">${page.t("enrolment.delete-hint")}</p>
                @template.ui.button(page = page, action = EnrolmentPages.url("delete", of.id()), label = page.t("enrolment.delete"), kind = "btn-danger btn-sm", confirm = page.t("enrolment.delete-confirm", of.id()))
            `)
        </div>
    </div>
`)
