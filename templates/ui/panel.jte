@import gg.jte.Content
@param String title
@param Content content
@param Content actions = null
@param boolean flush = false
<%-- flush: no padding, for a table. --%>
<section class="panel">
    <div class="panel-head">
        <h2>${title}</h2>
        @if(actions != null)
            <div class="actions">${actions}</div>
        @endif
    </div>
    <div class="${flush ? "panel-flush" : "panel-body"}">${content}</div>
</section>
