@import org.kvant.live.State
@param org.kvant.web.Page page
@param State state
@param Long count = null
<span class="tag ${switch (state) { case NOT_QUOTING, LOST -> "tag-bad"; case NO_DATA -> "tag-warn"; case SECURED -> "tag-good"; case QUOTING -> "tag-info"; case UPCOMING -> ""; }}">${page.t(state.label())}@if(count != null): ${count}@endif</span>
