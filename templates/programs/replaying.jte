@param org.kvant.web.Page page
@param String url
@param String trigger
<div class="panel-body muted" role="status" hx-get="${url}" hx-trigger="${trigger}" hx-swap="outerHTML">
    <i class="bi bi-hourglass-split" aria-hidden="true"></i> ${page.t("impact.replaying")}
</div>
