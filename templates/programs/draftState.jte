@param org.kvant.web.Page page
@param org.kvant.service.programs.Drafts.Opened opened
@if(opened.parsed().fault() != null)
    <span class="tag tag-bad">${page.t("drafts.with-error")}</span>
@elseif(opened.base() == null)
    <span class="tag tag-info">${page.t("drafts.new-program")}</span>
@else
    <span class="tag">${page.t("drafts.changes", opened.changes().size())}</span>
@endif
