@param String id
@param String label
@param String hint
@param String error
@param gg.jte.Content control
<%-- What input, select and textarea have in common. --%>
<div class="field">
    <label class="form-label" for="${id}">${label}</label>
    ${control}
    <div id="${id}-note">
        @if(error != null)
            <div class="field-error" role="alert">${error}</div>
        @endif
        @if(hint != null)
            <div class="form-text">${hint}</div>
        @endif
    </div>
</div>
