@param org.kvant.web.Form form
@param String name
@param String label
@param Object value = null
@param String type = "text"
@param String hint = null
@param boolean required = true
@param String autocomplete = "off"
@param String inputmode = null
@param boolean autofocus = false
!{var id = form.id(name); var error = form.takeError(name); var kept = !type.equals("password") && !type.equals("file");}
@template.ui.field(id = id, label = label, hint = hint, error = error, control = @`
    <input class="form-control" id="${id}" name="${name}" type="${type}" value="${kept ? form.value(name, value) : null}" required="${required}" autocomplete="${autocomplete}" inputmode="${inputmode}" autofocus="${error != null || autofocus}" aria-invalid="${error == null ? null : "true"}" aria-describedby="${id}-note">
`)
