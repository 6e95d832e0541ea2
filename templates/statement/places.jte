@import org.kvant.statement.Columns
@param org.kvant.statement.PdfFormats formats
@param org.kvant.statement.Detail.Part part
!{var leagues = Columns.leagues(part);}
@if(!leagues.isEmpty())
  <h4>${formats.t("statement.places")}</h4>
  <table class="ruled">
    <thead>
      <tr>
        <th style="width: 20mm">${formats.t("statement.instrument")}</th>
        @for(var league : leagues)
          <th>${formats.t(league)}</th>
        @endfor
      </tr>
    </thead>
    <tbody>
      @for(var item : part.instruments())
        <tr>
          <td>${item.code()}</td>
          @for(var league : leagues)
            !{var leaguePlace = Columns.leaguePlace(item, league);}
            <td>
              @if(leaguePlace == null)
                —
              @elseif(leaguePlace.place() == null)
                ${formats.t("statement.no-place")}
              @else
                ${formats.t("statement.standing", leaguePlace.place(), leaguePlace.placed(), formats.formats().number(leaguePlace.rating(), 6))}
              @endif
            </td>
          @endfor
        </tr>
      @endfor
    </tbody>
  </table>
@endif
