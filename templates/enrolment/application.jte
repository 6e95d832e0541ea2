@import org.kvant.service.enrolment.EnrolmentText
@import org.kvant.web.Page
@import org.kvant.web.enrolment.AnswerPages
@param Page page
@param AnswerPages.OneView view
!{var entry = view.entry(); var request = entry.request(); var url = AnswerPages.PATH + "/" + request.id(); var accepting = page.form(url + "/accept"); var refusing = page.form(url + "/refuse");}
@template.ui.adminLayout(page = page, title = page.t("enrolment.applications"), content = @`
    @template.ui.header(title = entry.firmName() + " · " + page.t(entry.programName()), backHref = AnswerPages.PATH, backLabel = page.t("enrolment.applications"))
    <div class="panel panel-body">
        <dl class="facts">
            <dt>${page.t("enrolment.sent")}</dt><dd>${page.formats().moment(request.sentAt())}</dd>
            <dt>${page.t("enrolment.asked")}</dt><dd>${page.t(EnrolmentText.of(request.wish()))}</dd>
            @if(!request.note().isEmpty())<dt>${page.t("enrolment.note")}</dt><dd class="typed">${request.note()}</dd>@endif
            <dt>${page.t("enrolment.status")}</dt><dd>@template.enrolment.state(page = page, request = request)</dd>
        </dl>
    </div>
    @if(request.waits())
        @template.enrolment.warnings(page = page, warnings = view.warnings())
        <div class="with-aside">
            @if(view.offer() != null)
                <div id="accept">
                    @template.ui.panel(title = page.t("enrolment.accept-on"), content = @`
                        @template.ui.form(form = accepting, submit = page.t("enrolment.accept"), content = @`
                            @template.enrolment.fields(form = accepting, offer = view.offer(), initial = request.wish())
                            @template.ui.input(form = accepting, name = "id", label = page.t("enrolment.id"), required = false, hint = page.t("enrolment.id-hint"))
                        `)
                    `)
                </div>
            @endif
            <div id="refuse">
                @template.ui.panel(title = page.t("enrolment.refuse"), content = @`
                    @template.ui.form(form = refusing, content = @`
                        @template.ui.textarea(form = refusing, name = "reason", label = page.t("enrolment.reason"), hint = page.t("enrolment.reason-hint"))
                        <div><button class="btn btn-danger">${page.t("enrolment.refuse")}</button></div>
                    `)
                `)
            </div>
        </div>
    @endif
`)
