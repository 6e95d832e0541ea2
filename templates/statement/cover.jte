@import org.kvant.statement.Cover
@import org.kvant.statement.Wording
@param org.kvant.statement.Paper paper
@param Cover cover
!{var notices = Wording.notices(cover); int row = 0;}
<h1>${paper.t("statement.dated", cover.title(), paper.date(cover.madeAt()))}</h1>
<p class="subtitle">${paper.t("statement.subtitle", paper.month(cover.month()))}</p>
@if(!notices.isEmpty())
  <div class="notice">
    @for(var notice : notices)
      <p>${paper.t(notice)}</p>
    @endfor
  </div>
@endif
<table class="parties">
  <tr><td style="width: 30mm">${paper.t("statement.customer")}:</td><td class="strong">${paper.t("statement.exchange")}</td></tr>
  <tr><td>${paper.t("statement.contractor")}:</td><td class="strong">${paper.t("statement.firm", cover.firmName(), cover.firm())}</td></tr>
  <tr><td>${paper.t("statement.period")}:</td><td>${paper.t("statement.sessions", cover.period().first(), cover.period().last())}</td></tr>
</table>
<table class="ruled services">
  <thead>
    <tr>
      <th class="num" style="width: 7mm">${paper.t("statement.row")}</th>
      <th>${paper.t("statement.service-name")}</th>
      <th style="width: 34mm">${paper.t("statement.participant")}</th>
      <th class="num" style="width: 29mm">${paper.t("statement.amount")}</th>
    </tr>
  </thead>
  <tbody>
    @for(var service : cover.services())
      <tr>
        <td class="num">${++row}</td>
        <td>
          ${paper.t("statement.service", service.program())}
          <div class="small">${paper.t("statement.rendered-count", service.rendered(), service.instruments())}</div>
        </td>
        <td>${service.participant()}</td>
        <td class="num">${paper.amount(service.amount())}</td>
      </tr>
    @endfor
    @for(var adjusted : cover.adjustments())
      <tr>
        <td class="num">${++row}</td>
        <td>
          ${paper.t("statement.adjustment-of", paper.date(adjusted.madeAt()), adjusted.subject())}
          <div class="small">${paper.t("statement.reason")}: ${adjusted.reason()}</div>
        </td>
        <td>${adjusted.participant()}</td>
        <td class="num">${paper.amount(adjusted.amount())}</td>
      </tr>
    @endfor
  </tbody>
</table>
<table class="totals">
  <tr class="strong"><td class="num">${paper.t("statement.total")}:</td><td class="num" style="width: 29mm">${paper.amount(cover.total())}</td></tr>
  @if(!cover.corrects().isEmpty())
    !{var previous = cover.corrects().get(cover.corrects().size() - 1);}
    <tr><td class="num">${paper.t("statement.previous-total", previous.number())}:</td><td class="num">${paper.amount(previous.total())}</td></tr>
    <tr><td class="num">${paper.t("statement.change")}:</td><td class="num">${paper.amount(cover.change())}</td></tr>
  @endif
</table>
<div class="words">
  <p>${paper.t("statement.in-words")}:</p>
  <p class="strong">${paper.inWords(cover.total())}</p>
</div>
<p>${paper.t("statement.attestation")}</p>
@if(!cover.draft())
  <table class="signatures">
    <tr class="strong"><td>${paper.t("statement.customer")}</td><td>${paper.t("statement.contractor")}</td></tr>
    <tr><td>${paper.t("statement.exchange")}</td><td>${cover.firmName()}</td></tr>
    <tr>
      @for(int side = 0; side < 2; side++)
        <td>
          <div class="rule">${paper.t("statement.position")}</div>
          <div class="rule">${paper.t("statement.signature")}</div>
          <div class="seal">${paper.t("statement.seal")}</div>
        </td>
      @endfor
    </tr>
  </table>
@endif
