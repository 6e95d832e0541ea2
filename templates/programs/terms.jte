@param org.kvant.web.Page page
@param java.util.List<org.kvant.program.diff.Term> terms
<dl class="facts terms">
    @for(var term : terms)
        <dt>${page.t(term.label())}</dt>
        <dd>${term.value().in(page.language())}</dd>
    @endfor
</dl>
