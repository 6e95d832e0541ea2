@param org.kvant.web.Page page
@param org.kvant.web.uploads.UploadRow row
<span class="tag ${row.tone()}" data-status="${row.changing() ? "pending" : row.upload().status().code()}">${page.t(row.status())}</span>
@if(row.standing().percent() != null)
    <progress max="100" value="${row.standing().percent()}" aria-label="${page.t(row.status())}"></progress>
@endif
