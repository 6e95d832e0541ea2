@param org.kvant.web.Page page
@param org.kvant.service.monthend.statement.Settlement settlement
!{var formats = page.formats(); var admin = page.actor().isAdmin(); var url = org.kvant.web.monthend.PaymentPages.url(settlement.number()); var accepted = settlement.accepted(); var form = page.form("/admin" + url + "/paid");}
@template.ui.panel(title = page.t("billing.payment"), content = @`
  <div class="stack" id="payment">
    <div>${page.t("billing.issued-at", formats.moment(settlement.summary().madeAt()))}</div>
    @if(accepted != null)
      <div>${page.t("billing.accepted-by", formats.moment(accepted.acceptedAt()), accepted.acceptedBy())}</div>
    @endif
    @for(var paid : settlement.payments())
      <div>${page.t(paid.amount().signum() > 0 ? "billing.paid-by" : "billing.repaid-by", formats.money(paid.amount().abs()), paid.reference(), paid.paidOn(), paid.number())}</div>
    @endfor
    @if(settlement.awaitsPayment())
      <div>
        <p class="eyebrow">${page.t(settlement.due().signum() > 0 ? "billing.due" : "billing.overpaid")}</p>
        <span class="figure" id="due">${formats.money(settlement.due().abs())}</span>
      </div>
    @endif
    @if(!admin && settlement.awaitsAcceptance())
      <p class="muted m-0">${page.t("billing.accept-hint")}</p>
      <div>@template.ui.button(page = page, action = url + "/accept", label = page.t("billing.accept"), kind = "btn-primary accept", confirm = page.t("billing.accept-confirm", settlement.number(), formats.money(settlement.summary().payable())))</div>
    @elseif(admin && settlement.awaitsPayment())
      @template.ui.form(form = form, submit = page.t(settlement.due().signum() > 0 ? "billing.mark-paid" : "billing.mark-repaid"), content = @`
        @template.ui.input(form = form, name = "reference", label = page.t("billing.reference"))
        @template.ui.input(form = form, name = "date", type = "date", label = page.t("billing.paid-on"))
      `)
    @elseif(admin && settlement.ownPayment().isPresent())
      <div>@template.ui.button(page = page, action = "/admin" + url + "/unpaid", label = page.t("billing.unmark"), confirm = page.t("billing.unmark-confirm"))</div>
    @endif
  </div>
`)
