@param org.kvant.web.Page page
<%-- Narrows a list by ?q=, which the page applies with page.search(). --%>
<form class="filters search" action="${page.url().split("[?]", 2)[0]}" role="search">
  @template.ui.hidden(fields = page.besideSearch())
  <input class="form-control" type="search" name="q" value="${page.search().typed()}" placeholder="${page.t("portal.search-words")}" aria-label="${page.t("portal.search-words")}">
  <button class="btn btn-quiet">${page.t("portal.search")}</button>
</form>
