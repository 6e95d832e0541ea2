@param String href
@param String label
@param boolean current
@param long count = 0
<a href="${href}" aria-current="${current ? "page" : null}">${label}@if(count > 0) <span class="tag tag-warn">${count}</span>@endif</a>
