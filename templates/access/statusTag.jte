@import org.kvant.web.access.UserPages
@param org.kvant.web.Page page
@param org.kvant.store.access.User user
<span class="tag ${user.disabled() ? "tag-bad" : user.hasPassword() ? "tag-good" : "tag-warn"}">${page.t(UserPages.status(user))}</span>
@if(user.readOnly())<span class="tag">${page.t(UserPages.rights(user))}</span>@endif
