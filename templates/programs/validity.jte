@import org.kvant.service.programs.Version
@param org.kvant.web.Page page
@param Version version
!{var tone = switch (version.validity()) { case IN_FORCE -> "tag-good"; case COMING -> "tag-info"; case WITHDRAWN -> "tag-warn"; case PAST, REPLACED -> ""; };}
<span class="tag ${tone}">${page.t(version.validity().label())}</span>
