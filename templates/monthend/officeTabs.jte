@import org.kvant.service.approval.Approvals
@import org.kvant.web.monthend.BillingPages
@param org.kvant.web.Page page
@param String path
<nav class="tabs" aria-label="${page.t("closing.title")}">
  @template.ui.tab(href = "/admin/months", label = page.t("desk.months"), current = path.equals("/admin/months"))
  @template.ui.tab(href = BillingPages.PATH, label = page.t("billing.title"), current = path.equals(BillingPages.PATH))
  @template.ui.tab(href = Approvals.PATH, label = page.t("approval.title"), current = path.equals(Approvals.PATH))
</nav>
