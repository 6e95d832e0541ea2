@import org.kvant.service.reference.Gap
@import org.kvant.web.Page
@param Page page
@param Gap gap
<td class="num">${gap.obligations() == null ? "—" : page.formats().number(gap.obligations())}</td>
<td class="text-nowrap">${page.formats().date(gap.first())}@if(!gap.last().equals(gap.first())) – ${page.formats().date(gap.last())}@endif</td>
