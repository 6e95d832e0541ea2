@param org.kvant.web.Page page
@param String action
@param String label
@param String kind = "btn-quiet btn-sm"
@param String confirm = null
<%-- A POST with no fields. --%>
@if(!page.form(action).barred())
<form class="d-inline" method="post" action="${page.form(action).action()}" data-confirm="${confirm}">
    <input type="hidden" name="_csrf" value="${page.csrfToken()}">
    <button class="btn ${kind}">${label}</button>
</form>
@endif
