@import java.util.List
@import org.kvant.statement.Wording
@import org.kvant.web.monthend.PaymentPages
@param org.kvant.web.Page page
@param PaymentPages.View view
!{var settlement = view.settlement(); var summary = settlement.summary(); var formats = page.formats(); var admin = page.actor().isAdmin(); var title = page.t(summary.title());}
@template.layout(page = page, title = title, assets = List.of("monthend.css"), content = @`
  @template.ui.header(title = title, subtitle = summary.firmName() + " · " + formats.month(summary.month()), backHref = admin ? "/admin/months/" + summary.month() : "/statements", backLabel = page.t(admin ? "closing.register" : "statement.menu"), actions = @`
    @template.monthend.paymentState(page = page, settlement = settlement)
    @template.monthend.downloads(page = page, month = summary.month(), firm = summary.firm(), number = summary.number())
  `)
  @if(settlement.superseded())
    <div class="notice notice-warn">${page.t("billing.superseded", summary.number())}</div>
  @endif
  @if(view.outdated())
    <div class="notice notice-warn actions">
      ${page.t("billing.outdated")}
      @template.ui.button(page = page, action = "/admin" + PaymentPages.url(summary.number()) + "/reissue", label = page.t("billing.reissue"), kind = "btn-quiet btn-sm reissue")
    </div>
  @endif
  <div class="with-aside">
    <div class="stack">
      <div class="panel">
        @template.ui.table(label = title, content = @`
          <thead><tr><th>${page.t("statement.service-name")}</th><th class="num">${page.t("desk.amount")}</th></tr></thead>
          <tbody>
            @for(var service : summary.services())
              <tr><td>${page.t("statement.service", service.program())} <span class="muted">${service.participant()}</span></td><td class="num">${formats.money(service.amount())}</td></tr>
            @endfor
            @for(var adjusted : summary.adjustments())
              <tr><td class="typed">${page.t("statement.adjustment-for", adjusted.subject(), adjusted.reason())}</td><td class="num">${formats.money(adjusted.amount())}</td></tr>
            @endfor
            @for(var total : Wording.totals(summary))
              <tr class="${total.payable() ? "payable" : null}"><td class="text-end">${page.t(total.label())}</td><td class="num" id="${total.payable() ? "payable" : null}">${total.amount() == null ? "—" : formats.money(total.amount())}</td></tr>
            @endfor
          </tbody>
        `)
      </div>
      <p class="muted m-0">${page.t("statement.period")}: ${page.t(Wording.period(summary.period()))}</p>
      <div class="columns">
        @template.ui.panel(title = page.t("statement.customer"), content = @`@template.monthend.party(page = page, details = summary.stated().exchange())`)
        @template.ui.panel(title = page.t("statement.contractor"), content = @`@template.monthend.party(page = page, details = summary.stated().firm())`)
      </div>
    </div>
    @template.monthend.payment(page = page, settlement = settlement)
  </div>
`)
