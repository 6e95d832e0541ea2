@param org.kvant.web.desk.Chart chart
<div class="chart">
  <svg role="img" aria-label="${chart.description()}">
    @for(var tick : chart.up())
    <line x1="0" x2="100%" y1="${tick.at()}" y2="${tick.at()}"></line>
    <text class="up" x="-6" y="${tick.at()}" dy="4">${tick.label()}</text>
    @endfor
    @for(var tick : chart.across())
    <text x="${tick.at()}" y="100%" dy="16">${tick.label()}</text>
    @endfor
    <svg viewBox="0 0 1000 1000" preserveAspectRatio="none">
      @for(var shape : chart.shapes())
      <path class="${shape.kind()}" d="${shape.path()}"></path>
      @endfor
    </svg>
  </svg>
</div>
<div class="legend">
  @for(var shape : chart.shapes())
  @if(!shape.label().isEmpty())
  <span><svg class="swatch" viewBox="0 0 20 10" aria-hidden="true"><path class="${shape.kind()}" d="M0 5H20"></path></svg>${shape.label()}</span>
  @endif
  @endfor
</div>
