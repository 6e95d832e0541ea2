@import org.kvant.reward.Trial
@param org.kvant.web.Page page
@param org.kvant.program.Program program
@template.ui.panel(title = page.t("program.trial"), flush = true, content = @`
  @if(program.payments().isEmpty())
    <p class="panel-body muted mb-0">${page.t("program.no-payments")}</p>
  @else
    !{var trials = Trial.all(program); var components = trials.get(0).pay().keySet();}
    @template.ui.table(label = page.t("program.trial"), content = @`
      <thead>
        <tr>
          <th>${page.t("impact.firm")}</th>
          @for(var component : components)<th class="num">${page.t(component.label())}</th>@endfor
          <th class="num">${page.t("desk.total")}</th>
        </tr>
      </thead>
      <tbody id="trial">
        @for(var trial : trials)
          <tr>
            <th scope="row">${page.t(trial.conduct().label())}</th>
            @for(var component : components)<td class="num">${page.formats().money(trial.pay().get(component))}</td>@endfor
            <td class="num fw-semibold${trial.conduct() == Trial.Conduct.NEVER_QUOTES && trial.total().signum() != 0 ? " bad" : ""}">${page.formats().money(trial.total())}</td>
          </tr>
        @endfor
      </tbody>
    `)
    @for(var note : Trial.notes(program))<p class="table-note">${page.t(note)}</p>@endfor
  @endif
`)
