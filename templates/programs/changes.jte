@param org.kvant.web.Page page
@param java.util.List<org.kvant.program.diff.Change> changes
<ul class="changes">
    @for(var change : changes)
        <li class="${change.term() != null ? "changed" : change.after() == null ? "dropped" : "added"}">${page.t(change.sentence())}</li>
    @endfor
</ul>
