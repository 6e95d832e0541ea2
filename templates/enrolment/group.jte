@import org.kvant.web.Form
@param Form form
@param String name
@param String label
@param String hint
@param gg.jte.Content content
!{var error = form.takeError(name);}
<fieldset class="choices">
    <legend class="form-label">${label} <span class="muted">${hint}</span></legend>
    <div class="choices-${name}">${content}</div>
    @if(error != null)<div class="field-error" role="alert">${error}</div>@endif
</fieldset>
