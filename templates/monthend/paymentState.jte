@import org.kvant.service.monthend.statement.Settlement.State
@param org.kvant.web.Page page
@param org.kvant.service.monthend.statement.Settlement settlement
!{var state = settlement.state();}
<span class="tag payment-state ${state == State.PAID ? "tag-good" : state == State.ACCEPTED ? "tag-info" : state == State.ISSUED ? "tag-warn" : ""}">${page.t(state.label())}</span>
