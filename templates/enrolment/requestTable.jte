@import java.util.List
@import org.kvant.service.enrolment.JoinRequests
@import org.kvant.web.Page
@import org.kvant.web.enrolment.AnswerPages
@param Page page
@param List<JoinRequests.Entry> entries
!{var admin = page.actor().isAdmin();}
@template.ui.table(label = page.t("enrolment.applications"), content = @`
    <thead>
        <tr>
            <th>${page.t("enrolment.sent")}</th>
            @if(admin)<th>${page.t("enrolment.firm")}</th>@endif
            <th>${page.t("enrolment.program")}</th>
            @template.enrolment.scopeHead(page = page)
            <td></td>
        </tr>
    </thead>
    <tbody>
        @for(var entry : entries)
            !{var request = entry.request();}
            <tr>
                <td class="text-nowrap">${page.formats().moment(request.sentAt())}</td>
                @if(admin)<td class="name">${entry.firmName()}</td>@endif
                <td class="name">${page.t(entry.programName())}</td>
                @template.enrolment.scope(page = page, of = request.wish().participant())
                <td>@template.enrolment.state(page = page, request = request)</td>
                <td class="num">
                    @if(admin)
                        <a class="btn btn-sm ${request.waits() ? "btn-primary" : "btn-quiet"}" href="${AnswerPages.PATH}/${request.id()}">${page.t(request.waits() ? "enrolment.review" : "enrolment.open")}</a>
                    @elseif(request.waits())
                        @template.ui.button(page = page, action = "/enrolments/applications/" + request.id() + "/withdraw", label = page.t("enrolment.withdraw"), confirm = page.t("enrolment.withdraw-confirm"))
                    @endif
                </td>
            </tr>
        @endfor
    </tbody>
`)
