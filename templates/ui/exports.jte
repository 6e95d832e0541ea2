@import org.kvant.web.Urls
@param org.kvant.web.Page page
@param String table = null
!{var url = page.urlWith("table", table);}
<div class="btn-group exports" role="group" aria-label="${page.t("portal.export")}">
    <a class="btn btn-quiet btn-sm" href="${Urls.with(url, "export", "csv")}"><i class="bi bi-download" aria-hidden="true"></i> CSV</a>
    <a class="btn btn-quiet btn-sm" href="${Urls.with(url, "export", "xlsx")}">XLSX</a>
</div>
