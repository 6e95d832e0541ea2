@import gg.jte.Content
@param String title
@param String subtitle = null
@param String backHref = null
@param String backLabel = null
@param Content actions = null
<div class="page-header">
    <div>
        @if(backHref != null)
            <a class="back" href="${backHref}"><i class="bi bi-chevron-left" aria-hidden="true"></i>${backLabel}</a>
        @endif
        <h1>${title}</h1>
        @if(subtitle != null)
            <p class="muted">${subtitle}</p>
        @endif
    </div>
    @if(actions != null)
        <div class="actions">${actions}</div>
    @endif
</div>
