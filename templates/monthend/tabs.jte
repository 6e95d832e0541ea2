@param org.kvant.web.Page page
@param String current
<nav class="tabs" aria-label="${page.t("statement.tabs")}">
  <a href="/statements" aria-current="${current.equals("statements") ? "page" : null}">${page.t("statement.menu")}</a>
  <a href="/disputes" aria-current="${current.equals("disputes") ? "page" : null}">${page.t("dispute.title")}</a>
</nav>
