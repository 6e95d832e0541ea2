@import org.kvant.web.Page
@import org.kvant.web.reference.ReferenceUploadPages
@param Page page
@param boolean searched
@if(searched)
    @template.ui.empty(icon = "search", title = page.t("reference.no-match"))
@else
    @template.ui.empty(title = page.t("reference.not-loaded"), content = @`<a href="${ReferenceUploadPages.PATH}">${page.t("reference.upload-files")}</a>`)
@endif
