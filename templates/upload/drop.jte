@param org.kvant.web.Page page
@param String action
@param boolean many = true
@param String hint = null
@param gg.jte.Content content = null
<%-- static/uploads.js sends each file to the action, with the named controls of content. --%>
@if(!page.readOnly())
<form class="drop" data-upload="${action}" data-offline="${page.t("upload.cut-off")}">
    ${content}
    <label class="drop-target">
        <i class="bi bi-cloud-arrow-up" aria-hidden="true"></i>
        <strong>${page.t(many ? "upload.drop-many" : "upload.drop-one")}</strong>
        <span class="muted">${hint == null ? page.t("upload.drop-hint") : hint}</span>
        <input type="file" class="visually-hidden" multiple="${many}">
    </label>
    <noscript><p class="notice notice-warn">${page.t("upload.needs-script")}</p></noscript>
    <ul class="sending" aria-live="polite"></ul>
</form>
@endif
