@import org.kvant.web.desk.MonthPage
@param org.kvant.web.Page page
@param org.kvant.web.desk.Shown<MonthPage.View> view
!{var places = view.body().glance().places(); var show = view.show(); var title = page.t(view.frame().closed() ? "desk.best-places" : "desk.best-places-so-far");}
@template.ui.panel(title = title, flush = true, actions = @`@template.ui.exports(page = page, table = "places")`, content = @`
@if(places.isEmpty())
@template.ui.empty(icon = "trophy", title = page.t("desk.no-places"))
@else
@template.ui.table(label = title, content = @`
<thead>
  <tr><th>${page.t("desk.instrument")}</th><th class="num">${page.t("desk.place")}</th><th>${page.t("desk.league")}</th><th class="num">${page.t("desk.prize")}</th></tr>
</thead>
<tbody id="places" class="text-nowrap">
  @for(var standing : MonthPage.first(places))
  <tr>
    <td><a href="${view.links().to(standing)}">${standing.instrument().code()}</a></td>
    <td class="num">${show.place(standing)}</td>
    <td>${page.t(standing.leagueName())}</td>
    <td class="num">${show.estimate(standing.prize())}</td>
  </tr>
  @endfor
</tbody>
`)
@endif
`)
