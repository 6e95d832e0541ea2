@import java.util.List
@import org.kvant.service.desk.OwnRanking
@param org.kvant.web.Page page
@param org.kvant.service.desk.DeskHeader header
@param List<OwnRanking> leagues
@param OwnRanking current
<div class="panel-head">
  <nav class="tabs quanta" aria-label="${page.t("desk.league")}">
    @for(var league : leagues)
    <a href="${page.urlWith("league", league.leagueId())}" aria-current="${league.leagueId().equals(current.leagueId()) ? "true" : null}">${page.t(league.leagueName())}</a>
    @endfor
  </nav>
  <div class="actions">
    @if(current.league() == null)<span class="tag">${page.t("desk.no-pay")}</span>@endif
    @if(!header.closed())<span class="tag tag-warn" id="provisional">${page.t("desk.provisional")}</span>@endif
    @template.ui.exports(page = page)
  </div>
</div>
