@import org.kvant.statement.Columns
@param org.kvant.statement.Paper paper
@param org.kvant.statement.Detail.Part part
!{var leagues = Columns.leagues(part);}
@if(!leagues.isEmpty())
  <h4>${paper.t("statement.places")}</h4>
  <table class="ruled">
    <thead>
      <tr>
        <th style="width: 20mm">${paper.t("statement.instrument")}</th>
        @for(var league : leagues)
          <th>${paper.t(league)}</th>
        @endfor
      </tr>
    </thead>
    <tbody>
      @for(var item : part.instruments())
        <tr>
          <td>${item.code()}</td>
          @for(var league : leagues)
            !{var standing = Columns.standing(item, league);}
            <td>
              @if(standing == null)
                —
              @elseif(standing.place() == null)
                ${paper.t("statement.no-place")}
              @else
                ${paper.t("statement.standing", standing.place(), standing.placed(), paper.formats().number(standing.rating(), 6))}
              @endif
            </td>
          @endfor
        </tr>
      @endfor
    </tbody>
  </table>
@endif
