@import org.kvant.web.desk.MonthPage
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<MonthPage.View> view
!{var misses = view.body().summary().misses(); var formats = view.formats();}
@template.ui.panel(title = page.t("desk.latest-misses"), flush = true, actions = @`@template.ui.exports(page = page, table = "misses")`, content = @`
@if(misses.isEmpty())
@template.ui.empty(icon = "check2-circle", title = page.t("desk.no-misses"))
@else
@template.ui.table(label = page.t("desk.latest-misses"), content = @`
<thead>
  <tr><th>${page.t("desk.date")}</th><th>${page.t("desk.contract")}</th><th class="num">${page.t("desk.presence")}</th><th class="num">${page.t("desk.required")}</th><th>${page.t("desk.main-cause")}</th></tr>
</thead>
<tbody id="latest-misses" class="text-nowrap">
  @for(var miss : MonthPage.first(misses))
  !{var unit = miss.unit();}
  <tr>
    <td>${formats.day(unit.date())}</td>
    <td><a href="${view.urls().of(miss.participant()).unit(unit)}">${unit.label()}</a> <span class="name">${page.t("desk.in-quantum", unit.quantum())}</span>@template.desk.whose(header = view.header(), participant = miss.participant())</td>
    <td class="num bad">${formats.presence(miss.presence())}</td>
    <td class="num">${formats.share(miss.required())}</td>
    <td>${formats.cause(unit)}</td>
  </tr>
  @endfor
</tbody>
`)
@endif
`)
