@import org.kvant.web.Page
@param Page page
@param boolean adjusted
@param boolean over
<th class="num">${page.t("overview.earned")}</th>
@if(adjusted)<th class="num">${page.t("overview.adjustments")}</th><th class="num">${page.t("overview.payable")}</th>@endif
@if(!over)<th class="num">${page.t("overview.projected")}</th>@endif
