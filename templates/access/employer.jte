@import org.kvant.web.access.FirmPages
@param org.kvant.web.Page page
@param String firm
@if(firm == null)
    <span class="tag tag-info">${page.t("users.exchange-admin")}</span>
@else
    <a href="${FirmPages.url(firm)}">${firm}</a>
@endif
