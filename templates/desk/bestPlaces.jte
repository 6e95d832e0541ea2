@import org.kvant.web.desk.MonthPage
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<MonthPage.View> view
!{var places = view.body().summary().places(); var formats = view.formats(); var title = page.t(view.header().closed() ? "desk.best-places" : "desk.best-places-so-far");}
@template.ui.panel(title = title, flush = true, actions = @`@template.ui.exports(page = page, table = "places")`, content = @`
@if(places.isEmpty())
@template.ui.empty(icon = "trophy", title = page.t("desk.no-places"))
@else
@template.ui.table(label = title, content = @`
<thead>
  <tr><th>${page.t("desk.instrument")}</th><th class="num">${page.t("desk.place")}</th><th>${page.t("desk.league")}</th><th class="num">${page.t("desk.prize")}</th></tr>
</thead>
<tbody id="places" class="text-nowrap">
  @for(var ranking : MonthPage.first(places))
  <tr>
    <td><a href="${view.urls().to(ranking)}">${ranking.instrument().code()}</a>@template.desk.whose(header = view.header(), participant = ranking.participant())</td>
    <td class="num">${formats.place(ranking)}</td>
    <td>${page.t(ranking.leagueName())}</td>
    <td class="num">${formats.estimate(ranking.prize())}</td>
  </tr>
  @endfor
</tbody>
`)
@endif
`)
