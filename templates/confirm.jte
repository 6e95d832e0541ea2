@param org.kvant.web.Page page
@param org.kvant.web.HeldPosts.View view
!{var asked = view.confirmation(); var title = page.t(asked.title());}
@template.layout(page = page, title = title, content = @`
  <div class="panel panel-body solo confirmation">
    <h1>${title}</h1>
    @template.ui.form(form = page.form(view.form().action()), content = @`
      @template.ui.hidden(fields = view.form().fields())
      <input type="hidden" name="_confirmed" value="${asked.token()}">
      <p class="muted m-0">${page.t("portal.confirm-hint")}</p>
      @for(var facts : java.util.List.of(asked.facts(), asked.lines()))
        @if(!facts.isEmpty())
          <dl class="facts">
            @for(var fact : facts)
              <dt>${page.t(fact.label())}</dt>
              <dd class="typed">${fact.value().in(page.language())}</dd>
            @endfor
          </dl>
        @endif
      @endfor
      @for(var question : asked.questions())
        <div class="notice notice-bad question">${page.t(question)}</div>
      @endfor
      @if(!asked.questions().isEmpty())
        <label class="form-check"><input class="form-check-input" type="checkbox" name="_sure" required> ${page.t("portal.sure")}</label>
      @endif
      <div class="actions">
        <button id="confirm" class="btn ${asked.questions().isEmpty() ? "btn-primary" : "btn-danger"}">${page.t("portal.confirm")}</button>
        <button id="amend" class="btn btn-quiet" name="_amend" value="on" formnovalidate>${page.t("portal.go-back")}</button>
      </div>
    `)
  </div>
`)
