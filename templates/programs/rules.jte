@import org.kvant.program.diff.Provision
@param org.kvant.web.Page page
@param org.kvant.program.Program program
<div class="columns">
    @for(var provision : java.util.stream.Stream.concat(Provision.rules(program).stream(), Provision.payments(program).stream()).toList())
        @template.ui.panel(title = page.t(provision.title()), content = @`
            <p class="muted">${page.t(provision.gist())}</p>
            @template.programs.terms(page = page, terms = provision.terms())
        `)
    @endfor
  @if(program.payments().isEmpty())<p class="panel panel-body muted">${page.t("program.no-payments")}</p>@endif
</div>
