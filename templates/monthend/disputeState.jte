@import org.kvant.store.monthend.Dispute
@import org.kvant.web.monthend.DisputePages
@param org.kvant.web.Page page
@param Dispute dispute
<span class="tag dispute-state ${dispute.open() ? "tag-warn" : dispute.state() == Dispute.Kind.ANSWER ? "" : dispute.state() == Dispute.Kind.REJECTION ? "tag-bad" : "tag-good"}">${page.t(DisputePages.state(dispute))}</span>
