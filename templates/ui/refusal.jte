@param String text
@if(text != null)
    <div class="notice notice-bad refusal" role="alert">${text}</div>
@endif
