@param double share
@param String tone = "bad"
<svg class="bar ${tone}" aria-hidden="true"><rect width="${Math.max(0, Math.round(share * 100))}%" height="100%"></rect></svg>
