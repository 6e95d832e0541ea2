@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<org.kvant.web.desk.RankingPage.OfInstrument> view
!{var formats = view.formats(); var body = view.body(); var now = body.ranking(); var league = now.league();}
@template.desk.layout(page = page, view = view, tab = org.kvant.web.desk.Tab.RANKING, title = now.instrument().code() + " · " + page.t(now.instrument().name()), content = @`
<div class="figures">
  @template.desk.figure(id = "place", label = page.t("desk.place"), value = formats.place(now), note = page.t("desk.have-reported", now.field().reported(), now.field().obliged()))
  @template.desk.figure(label = page.t(league == null ? "desk.mean-presence" : "desk.rating"), value = formats.points(now, now.score()), note = now.ahead() == null ? null : page.t("desk.ahead-by", formats.points(now, now.ahead())))
  @if(league != null)
  @template.desk.figure(label = page.t("desk.prize"), value = formats.estimate(now.prize()), note = view.header().running() ? page.t("desk.pending-note") : null)
  @endif
  @if(now.behind() != null)
  @template.desk.figure(id = "behind", label = page.t("desk.behind"), value = formats.points(now, now.behind()), note = now.gain() == null ? null : page.t("desk.worth", formats.estimate(league.prizeFor(now.place() - 1)), formats.estimate(now.gain())))
  @endif
</div>
<section class="panel">
  @template.desk.leagues(page = page, header = view.header(), leagues = body.leagues(), current = now)
  @if(body.chart() == null)
  @template.ui.empty(icon = "trophy", title = page.t("desk.no-places"))
  @else
  <div class="panel-body">
    <h2>${page.t("desk.place-by-date")}</h2>
    <div class="low">@template.desk.chart(chart = body.chart())</div>
  </div>
  @template.ui.table(label = page.t("desk.place-by-date"), content = @`
  <thead><tr><th>${page.t("desk.date")}</th>@template.desk.ownPlaceHead(page = page, prizes = league != null)</tr></thead>
  <tbody id="history" class="standings tight">
    @for(var dated : body.history())
    <tr><th scope="row">${formats.day(dated.date())}</th>@template.desk.ownPlace(page = page, formats = formats, row = dated.ranking())</tr>
    @endfor
  </tbody>
  `)
  @endif
  @if(league != null)
  <p class="panel-note">${page.t("desk.prizes-by-place", league.prizes().stream().map(formats::estimate).collect(java.util.stream.Collectors.joining(" · ")))}</p>
  @endif
</section>
`)
