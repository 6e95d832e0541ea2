@param String label
@param gg.jte.Content content
<%-- Scrolls sideways on a phone, by keyboard too. content: thead and tbody. --%>
<div class="table-responsive" tabindex="0" role="group" aria-label="${label}">
    <table class="table">${content}</table>
</div>
