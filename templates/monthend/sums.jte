@param org.kvant.web.Page page
@param org.kvant.statement.Cover cover
<td class="num wide-only">${page.formats().money(cover.calculated())}</td>
<td class="num wide-only">${cover.adjustments().isEmpty() ? "—" : page.formats().money(cover.adjusted())}</td>
<td class="num payable">
  @if(!cover.complete())
    <span class="tag tag-bad">${page.t("statement.incomplete")}</span>
  @elseif(cover.period().asOf() != null)
    <span class="tag">${page.t("statement.so-far")}</span>
  @endif
  ${page.formats().money(cover.total())}
</td>
