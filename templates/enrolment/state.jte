@import org.kvant.store.enrolment.JoinRequest
@import org.kvant.web.Page
@param Page page
@param JoinRequest request
<span class="tag ${switch (request.state()) { case WAITING -> "tag-warn"; case ACCEPTED -> "tag-good"; case REFUSED -> "tag-bad"; case WITHDRAWN -> ""; }}">${page.t(request.state().label())}</span>
@if(!request.answer().isEmpty())<div class="typed name">${request.answer()}</div>@endif
