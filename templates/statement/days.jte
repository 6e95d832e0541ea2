@import org.kvant.statement.DailyGrid
@param org.kvant.statement.PdfFormats formats
@param org.kvant.statement.Detail.Part part
@for(var grid : DailyGrid.of(part))
  <h4>${formats.t(grid.weekend() ? "statement.grid-weekend" : "statement.grid-trading", part.participant(), grid.dates().get(0), grid.dates().get(grid.dates().size() - 1))}</h4>
  <table class="ruled grid">
    <thead>
      <tr>
        <th style="width: 17mm">${formats.t("statement.instrument")}</th>
        <th class="num" style="width: 6mm">${formats.t("statement.quantum-short")}</th>
        <th class="num" style="width: 7mm">${formats.t("statement.expiry-short")}</th>
        <th class="num" style="width: 14mm">${formats.t("statement.required-short")}</th>
        <th class="strip">${grid.heading()}</th>
      </tr>
    </thead>
    <tbody>
      @for(var strip : grid.strips())
        <tr>
          <td>${strip.instrument()}</td>
          <td class="num">${strip.quantum()}</td>
          <td class="num">${strip.expiry()}</td>
          <td class="num">${formats.formats().percent(strip.required(), 1)}</td>
          <td class="strip">@for(var run : strip.runs())<span class="${run.missed() ? "miss" : null}">${run.text()}</span>@endfor</td>
        </tr>
      @endfor
    </tbody>
  </table>
@endfor
