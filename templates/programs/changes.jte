@param org.kvant.web.Page page
@param java.util.List<org.kvant.program.diff.Change> changes
<ul class="changes">
    @for(var change : changes)
        <li class="${change.term() != null ? "changed" : change.after() == null ? "dropped" : "added"}">
            @if(change.added().isEmpty())
                ${page.t(change.sentence())}
            @else
                <details>
                    <summary>${page.t(change.sentence())}</summary>
                    @template.programs.terms(page = page, terms = change.added())
                </details>
            @endif
        </li>
    @endfor
</ul>
