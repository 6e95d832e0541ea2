@import org.kvant.web.access.UserPages
@param org.kvant.web.Page page
@param org.kvant.store.access.User user
<span class="tag ${user.totpEnabled() ? "tag-good" : user.totpRequired() ? "tag-warn" : ""}">${page.t(UserPages.secondFactor(user))}</span>
