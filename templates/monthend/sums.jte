@param org.kvant.web.Page page
@param org.kvant.statement.StatementSummary summary
@param boolean withVat
<td class="num wide-only">${page.formats().money(summary.calculated())}</td>
<td class="num wide-only">${summary.adjustments().isEmpty() ? "—" : page.formats().money(summary.adjusted())}</td>
@if(withVat)<td class="num" title="${summary.vat() == null ? null : page.t(summary.stated().vat().text())}">${summary.vat() == null ? "—" : page.formats().money(summary.vat())}</td>@endif
<td class="num payable">
  @if(!summary.complete())
    <span class="tag tag-bad">${page.t("statement.incomplete")}</span>
  @elseif(summary.period().asOf() != null)
    <span class="tag">${page.t("statement.so-far")}</span>
  @endif
  ${page.formats().money(summary.payable())}
</td>
