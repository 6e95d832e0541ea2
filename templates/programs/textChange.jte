@param org.kvant.web.Page page
@param org.kvant.service.programs.TextChange change
@if(!change.changes().isEmpty())
    @template.programs.changes(page = page, changes = change.changes())
@endif
@for(var hunk : change.lines())
    <div class="hunk code">
        <span class="muted">${page.t("drafts.line", hunk.from() + 1)}</span>
        @for(var line : hunk.removed())<del class="typed">− ${line}</del>@endfor
        @for(var line : hunk.added())<ins class="typed">+ ${line}</ins>@endfor
    </div>
@endfor
