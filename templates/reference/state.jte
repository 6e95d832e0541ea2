@import org.kvant.store.reference.ReferenceReceiptStore.State
@param org.kvant.web.Page page
@param State state
<span class="tag change-state ${state == State.PREVIEW ? "tag-warn" : state == State.APPLIED ? "tag-good" : ""}">${page.t(state.label())}</span>
