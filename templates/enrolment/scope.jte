@import org.kvant.program.Participant
@import org.kvant.service.enrolment.EnrolmentText
@import org.kvant.web.Page
@param Page page
@param Participant of
<%-- The cells that an enrolment and an application share. --%>
<td class="code">${String.join(" ", of.accounts())}</td>
<td>
    @if(of.instruments().size() > 6)
        <details><summary>${page.t("enrolment.instrument-count", of.instruments().size())}</summary>${page.t(EnrolmentText.list(of.instruments()))}</details>
    @else
        ${page.t(EnrolmentText.list(of.instruments()))}
    @endif
</td>
<td class="text-nowrap">${page.t(EnrolmentText.list(of.quanta()))}</td>
<td class="text-nowrap">${page.t(EnrolmentText.dates(of))}</td>
