@import org.kvant.service.overview.Overview
@import org.kvant.web.Page
@param Page page
@param Overview.Money money
@param boolean adjusted
@param boolean over
<td class="num">@if(!money.complete())<span class="tag tag-warn" title="${page.t("overview.incomplete-hint")}">${page.t("overview.incomplete")}</span> @endif${page.formats().money(money.earned())}</td>
@if(adjusted)
    <td class="num">${money.adjustments().signum() == 0 ? "" : page.formats().money(money.adjustments())}</td>
    <td class="num">${page.formats().money(money.payable())}</td>
@endif
@if(!over)<td class="num">${money.projected() == null ? "…" : page.formats().wholeRoubles(money.projected())}</td>@endif
