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
  <tr><td style="width: 30mm">${formats.t("statement.customer")}:</td><td class="strong">${formats.t("statement.exchange")}</td></tr>
  <tr><td>${formats.t("statement.contractor")}:</td><td class="strong">${formats.t("statement.firm", summary.firmName(), summary.firm())}</td></tr>
  <tr><td>${formats.t("statement.period")}:</td><td>${formats.t("statement.sessions", summary.period().first(), summary.period().last())}</td></tr>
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
  <tr class="strong"><td class="num">${formats.t("statement.total")}:</td><td class="num" style="width: 29mm">${formats.amount(summary.total())}</td></tr>
  @if(!summary.corrects().isEmpty())
    !{var previous = summary.corrects().get(summary.corrects().size() - 1);}
    <tr><td class="num">${formats.t("statement.previous-total", previous.number())}:</td><td class="num">${formats.amount(previous.total())}</td></tr>
    <tr><td class="num">${formats.t("statement.change")}:</td><td class="num">${formats.amount(summary.change())}</td></tr>
  @endif
</table>
<div class="words">
  <p>${formats.t("statement.in-words")}:</p>
  <p class="strong">${formats.inWords(summary.total())}</p>
</div>
<p>${formats.t("statement.attestation")}</p>
@if(!summary.draft())
  <table class="signatures">
    <tr class="strong"><td>${formats.t("statement.customer")}</td><td>${formats.t("statement.contractor")}</td></tr>
    <tr><td>${formats.t("statement.exchange")}</td><td>${summary.firmName()}</td></tr>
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
