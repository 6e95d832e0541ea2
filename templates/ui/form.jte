@param org.kvant.web.Form form
@param gg.jte.Content content
@param String submit = null
@param String confirm = null
@param boolean multipart = false
<form class="form" method="post" action="${form.action()}" enctype="${multipart ? "multipart/form-data" : null}" data-confirm="${confirm}">
    <input type="hidden" name="_csrf" value="${form.page().csrfToken()}">
    @if(form.barred())
    <fieldset class="form" disabled>${content}</fieldset>
  @else
    ${content}
  @endif
    @template.ui.refusal(text = form.takeError())
    @if(submit != null && !form.barred())
        <div><button class="btn btn-primary">${submit}</button></div>
    @endif
</form>
