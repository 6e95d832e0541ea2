@param org.kvant.web.Page page
@param org.kvant.web.upload.UploadRow row
<span class="tag ${row.tone()}" data-status="${row.changing() ? "pending" : row.upload().status().code()}">${page.t(row.status())}</span>
@if(row.processing().percent() != null)
    <progress max="100" value="${row.processing().percent()}" aria-label="${page.t(row.status())}"></progress>
@endif
