@param String label
@param String value
@param String note = null
@param String id = null
@param String tone = ""
<div class="panel">
  <p class="eyebrow">${label}</p>
  <p class="figure ${tone}" id="${id}">${value}</p>
  @if(note != null)
  <p class="muted">${note}</p>
  @endif
</div>
