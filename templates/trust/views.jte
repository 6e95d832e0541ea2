@import org.kvant.web.Urls
@param org.kvant.web.Page page
@param String current
@param java.time.YearMonth month
@param String firm = null
<%-- The views of Differences. An admin's doubts are on the closing page. --%>
!{var admin = page.actor().isAdmin(); var query = Urls.with("?month=" + month, "firm", firm);}
<div class="btn-group flex-wrap">
    <a class="btn btn-quiet ${current.equals("obligations") ? "active" : ""}" aria-current="${current.equals("obligations") ? "true" : null}" href="/differences${query}">${page.t("overview.obligations")}</a>
    @if(admin)
        <a id="trades" class="btn btn-quiet ${current.equals("trades") ? "active" : ""}" aria-current="${current.equals("trades") ? "true" : null}" href="/differences${query}&of=trades">${page.t("overview.trades")}</a>
    @endif
    <a id="checks" class="btn btn-quiet ${current.equals("checks") ? "active" : ""}" aria-current="${current.equals("checks") ? "true" : null}" href="/differences/checks${query}">${page.t("trust.checks")}</a>
    <a id="to-doubts" class="btn btn-quiet ${current.equals("doubts") ? "active" : ""}" aria-current="${current.equals("doubts") ? "true" : null}" href="${admin ? "/admin/months/" + month + "#doubts" : "/differences/doubts" + query}">${page.t("trust.doubts")}</a>
</div>
