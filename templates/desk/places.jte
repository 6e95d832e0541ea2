@param org.kvant.web.Page page
@param org.kvant.web.desk.Shown<org.kvant.web.desk.RankingPage.OfInstrument> view
!{var show = view.show(); var body = view.body(); var now = body.standing(); var league = now.league();}
@template.desk.frame(page = page, view = view, tab = org.kvant.web.desk.Tab.RANKING, title = now.instrument().code() + " · " + page.t(now.instrument().name()), content = @`
<div class="figures">
  @template.desk.figure(id = "place", label = page.t("desk.place"), value = show.place(now), note = page.t("desk.have-reported", now.field().reported(), now.field().obliged()))
  @template.desk.figure(label = page.t(league == null ? "desk.mean-presence" : "desk.rating"), value = show.points(now, now.score()), note = now.ahead() == null ? null : page.t("desk.ahead-by", show.points(now, now.ahead())))
  @if(league != null)
  @template.desk.figure(label = page.t("desk.prize"), value = show.estimate(now.prize()), note = view.frame().running() ? page.t("desk.pending-note") : null)
  @endif
  @if(now.behind() != null)
  @template.desk.figure(id = "behind", label = page.t("desk.behind"), value = show.points(now, now.behind()), note = now.gain() == null ? null : page.t("desk.worth", show.estimate(league.prizeFor(now.place() - 1)), show.estimate(now.gain())))
  @endif
</div>
<section class="panel">
  @template.desk.leagues(page = page, frame = view.frame(), leagues = body.leagues(), current = now)
  @if(body.chart() == null)
  @template.ui.empty(icon = "trophy", title = page.t("desk.no-places"))
  @else
  <div class="panel-body">
    <h2>${page.t("desk.place-by-date")}</h2>
    <div class="low">@template.desk.chart(chart = body.chart())</div>
  </div>
  @template.ui.table(label = page.t("desk.place-by-date"), content = @`
  <thead><tr><th>${page.t("desk.date")}</th>@template.desk.standingHead(page = page, prizes = league != null)</tr></thead>
  <tbody id="history" class="standings tight">
    @for(var dated : body.history())
    <tr><th scope="row">${show.day(dated.date())}</th>@template.desk.standing(page = page, show = show, row = dated.standing())</tr>
    @endfor
  </tbody>
  `)
  @endif
  @if(league != null)
  <p class="panel-note">${page.t("desk.prizes-by-place", league.prizes().stream().map(show::estimate).collect(java.util.stream.Collectors.joining(" · ")))}</p>
  @endif
</section>
`)
