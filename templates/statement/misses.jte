@import org.kvant.statement.Columns
@param org.kvant.statement.PdfFormats formats
@param org.kvant.statement.Detail.Part part
!{var quorum = part.quorum(); var allowances = Columns.allowances(part);}
@if(quorum != null)
  <h4>${formats.t("statement.quorum")}</h4>
  <p>
    ${formats.t("statement.quorum-count", quorum.met(), quorum.dates(), quorum.needed())}
    @if(!quorum.failed().isEmpty())
      ${formats.t("statement.quorum-failed", formats.dates(quorum.failed()))}
    @endif
  </p>
@endif
@if(!allowances.isEmpty())
  <h4>${formats.t("statement.misses-of-allowed")}</h4>
  <table class="ruled centred">
    <thead>
      <tr>
        <th style="width: 20mm">${formats.t("statement.instrument")}</th>
        @for(var allowance : allowances)
          <th>${formats.t(allowance.label())}</th>
        @endfor
      </tr>
    </thead>
    <tbody>
      @for(var item : part.instruments().stream().filter(each -> !each.counters().isEmpty()).toList())
        <tr>
          <td>${item.code()}</td>
          @for(var allowance : allowances)
            !{var counter = Columns.counter(item, allowance);}
            @if(counter == null)
              <td>—</td>
            @else
              <td class="${counter.missed().size() > counter.allowed() ? "strong miss" : null}">${counter.missed().size()} / ${counter.allowed()}</td>
            @endif
          @endfor
        </tr>
      @endfor
    </tbody>
  </table>
@endif
