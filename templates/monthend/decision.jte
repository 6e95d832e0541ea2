@import org.kvant.store.monthend.Dispute.Kind
@param org.kvant.web.Page page
@param org.kvant.web.monthend.DisputePages.CaseView view
!{var dispute = view.found().dispute(); var options = view.options(); var worth = options.excuseWorth(); var form = page.form("/admin/disputes/" + dispute.id() + "/decision");}
@template.ui.panel(title = page.t("dispute.decision"), content = @`
  @template.ui.form(form = form, multipart = true, submit = page.t("dispute.decide"), content = @`
    <input type="hidden" name="seen" value="${dispute.entries().size()}">
    <fieldset>
      <legend class="visually-hidden">${page.t("dispute.decision")}</legend>
      @for(var kind : options.kinds())
        <label class="form-check">
          <input class="form-check-input" type="radio" name="kind" value="${kind.code()}" checked="${form.checked("kind", kind.code(), kind == Kind.ANSWER)}">
          ${page.t("dispute.choice." + kind.code())}
          @if(kind == Kind.EXCUSE)
            <span class="muted">${worth.signum() == 0 ? page.t("dispute.worth-nothing") : page.t("dispute.worth", page.formats().money(worth))}</span>
          @endif
        </label>
      @endfor
    </fieldset>
    <div class="for-adjustment">
      @template.ui.input(form = form, name = "amount", required = false, label = page.t("statement.amount"), hint = page.t("dispute.amount-hint"))
      @if(options.missCost().signum() == 0 && (view.found().facts() == null || view.found().facts().cost() == null))
        <p id="miss-cost" class="notice">${page.t("dispute.no-own-cost")}</p>
      @else
        <p id="miss-cost" class="notice notice-info">${page.t("dispute.miss-cost")}: <strong class="text-nowrap">${page.formats().money(options.missCost())}</strong></p>
      @endif
    </div>
    @template.ui.textarea(form = form, name = "text", label = page.t("dispute.reason"), hint = page.t("dispute.reason-hint"))
    <div class="for-words">@template.monthend.attach(form = form)</div>
  `)
`)
