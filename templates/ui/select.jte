@param org.kvant.web.Form form
@param String name
@param String label
@param java.util.List<org.kvant.web.Choice> choices
@param Object value = null
@param String hint = null
!{var id = form.id(name); var error = form.takeError(name); var chosen = form.value(name, value);}
@template.ui.field(id = id, label = label, hint = hint, error = error, control = @`
    <select class="form-select" id="${id}" name="${name}" aria-invalid="${error == null ? null : "true"}" aria-describedby="${id}-note">
        @template.ui.options(choices = choices, chosen = chosen)
    </select>
`)
