@param org.kvant.web.Page page
@param org.kvant.statement.LegalDetails details
@if(details == null)
  <span class="tag tag-warn">${page.t("billing.unstated")}</span>
@else
  <div><strong>${details.name()}</strong></div>
  <div>${page.t(details.taxIds())}</div>
  <div>${details.address()}</div>
  <div>${page.t(details.account())}</div>
  @if(details.agreement() != null)<div>${page.t(details.agreement().text())}</div>@endif
@endif
