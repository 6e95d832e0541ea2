@param org.kvant.web.Page page
<input type="search" class="form-control row-filter" data-row-filter aria-label="${page.t("programs.filter")}" placeholder="${page.t("programs.filter")}">
