@param org.kvant.web.Form form
@param String name
@param String label
@param String value = "on"
@param boolean checked = false
<label class="form-check">
    <input class="form-check-input" type="checkbox" name="${name}" value="${value}" checked="${form.checked(name, value, checked)}">
    ${label}
</label>
