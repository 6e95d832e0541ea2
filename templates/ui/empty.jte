@param String title
@param String hint = null
@param String icon = "inbox"
@param gg.jte.Content content = null
<div class="empty">
    <i class="bi bi-${icon}" aria-hidden="true"></i>
    <p class="empty-title">${title}</p>
    @if(hint != null)
        <p class="muted">${hint}</p>
    @endif
    ${content}
</div>
