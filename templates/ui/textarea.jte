@param org.kvant.web.Form form
@param String name
@param String label
@param Object value = null
@param String hint = null
@param boolean required = true
@param int rows = 3
@param boolean code = false
!{var id = form.id(name); var error = form.takeError(name);}
@template.ui.field(id = id, label = label, hint = hint, error = error, control = @`
    <textarea class="form-control ${code ? "code" : ""}" id="${id}" name="${name}" rows="${rows}" required="${required}" spellcheck="${code ? "false" : null}" autofocus="${error != null}" aria-invalid="${error == null ? null : "true"}" aria-describedby="${id}-note">${"\n" + form.value(name, value)}</textarea>
`)
