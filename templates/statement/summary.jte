@import org.kvant.statement.StatementSummary
@import org.kvant.statement.Wording
@param org.kvant.statement.PdfFormats formats
@param StatementSummary summary
!{var notices = Wording.notices(summary); int row = 0;}
<h1>${formats.t("statement.dated", summary.title(), formats.date(summary.madeAt()))}</h1>
<p class="subtitle">${formats.t("statement.subtitle", formats.month(summary.month()))}</p>
@if(!notices.isEmpty())
  <div class="notice">
    @for(var notice : notices)
      <p>${formats.t(notice)}</p>
    @endfor
  </div>
@endif
<table class="parties">
  <tr><td style="width: 34mm">${formats.t("statement.customer")}:</td><td>${formats.t(Wording.customer(summary))}</td></tr>
  <tr><td>${formats.t("statement.contractor")}:</td><td>${formats.t(Wording.contractor(summary))}</td></tr>
  @if(Wording.agreement(summary).isPresent())
    <tr><td>${formats.t("statement.basis")}:</td><td>${formats.t(Wording.agreement(summary).get())}</td></tr>
  @endif
  <tr><td>${formats.t("statement.period")}:</td><td>${formats.t(Wording.period(summary.period()))}</td></tr>
</table>
<table class="ruled services">
  <thead>
    <tr>
      <th class="num" style="width: 7mm">${formats.t("statement.row")}</th>
      <th>${formats.t("statement.service-name")}</th>
      <th style="width: 34mm">${formats.t("statement.participant")}</th>
      <th class="num" style="width: 29mm">${formats.t("statement.amount")}</th>
    </tr>
  </thead>
  <tbody>
    @for(var service : summary.services())
      <tr>
        <td class="num">${++row}</td>
        <td>
          ${formats.t("statement.service", service.program())}
          <div class="small">${formats.t("statement.rendered-count", service.rendered(), service.instruments())}</div>
        </td>
        <td>${service.participant()}</td>
        <td class="num">${formats.amount(service.amount())}</td>
      </tr>
    @endfor
    @for(var adjusted : summary.adjustments())
      <tr>
        <td class="num">${++row}</td>
        <td>
          ${formats.t("statement.adjustment-of", formats.date(adjusted.madeAt()), adjusted.subject())}
          <div class="small">${formats.t("statement.reason")}: ${adjusted.reason()}</div>
        </td>
        <td>${adjusted.participant()}</td>
        <td class="num">${formats.amount(adjusted.amount())}</td>
      </tr>
    @endfor
  </tbody>
</table>
<table class="totals">
  @for(var total : Wording.totals(summary))
    <tr class="${total.payable() ? "strong" : null}"><td class="label">${formats.t(total.label())}:</td><td class="num" style="width: 29mm">${total.amount() == null ? "—" : formats.amount(total.amount())}</td></tr>
  @endfor
</table>
<div class="words">
  <p>${formats.t("statement.in-words")}:</p>
  <p class="strong">${formats.inWords(summary.payable())}.</p>
  <p>${formats.t(Wording.vatClause(summary))}.</p>
</div>
@if(!summary.draft())
  !{var exchange = summary.stated().exchange(); var firm = summary.stated().firm();}
  <p>${formats.t("statement.attestation")}</p>
  <table class="signatures">
    <tr class="strong"><td>${formats.t("statement.customer")}</td><td>${formats.t("statement.contractor")}</td></tr>
    <tr><td>${exchange == null ? formats.t("statement.exchange") : exchange.name()}</td><td>${firm == null ? summary.firmName() : firm.name()}</td></tr>
    <tr>
      @for(int side = 0; side < 2; side++)
        <td>
          <div class="rule">${formats.t("statement.position")}</div>
          <div class="rule">${formats.t("statement.signature")}</div>
          <div class="seal">${formats.t("statement.seal")}</div>
        </td>
      @endfor
    </tr>
  </table>
@endif
