@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<org.kvant.web.desk.RankingPage.View> view
!{var rows = view.body().rows();}
@template.desk.layout(page = page, view = view, tab = org.kvant.web.desk.Tab.RANKING, content = @`
<section class="panel">
  @if(rows.isEmpty())
  @template.ui.empty(icon = "trophy", title = page.t("desk.no-league"))
  @else
  !{var prizes = rows.get(0).league() != null;}
  @template.desk.leagues(page = page, header = view.header(), leagues = view.body().leagues(), current = rows.get(0))
  @if(rows.size() > 10)
        <div class="panel-head">@template.ui.search(page = page)</div>
      @endif
      @template.ui.table(label = page.t("desk.tab.ranking"), content = @`
  <thead><tr><th>${page.t("desk.instrument")}</th>@template.desk.ownPlaceHead(page = page, prizes = prizes)</tr></thead>
  <tbody id="standings" class="standings tight">
@for(var row : rows.stream().filter(each -> page.search().matches(each.instrument().code(), page.t(each.instrument().name()))).toList())
<tr><th scope="row">@template.desk.name(page = page, instrument = row.instrument(), href = view.urls().to(row))</th>@template.desk.ownPlace(page = page, formats = view.formats(), row = row)</tr>
@endfor
  </tbody>
  `)
  <p class="panel-note">${page.t(prizes ? "desk.ranking-note" : "desk.presence-note")} ${page.t("desk.reported-note")} ${view.header().closed() ? "" : page.t("desk.provisional-note")}</p>
  @endif
</section>
`)
