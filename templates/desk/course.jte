@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<org.kvant.web.desk.ProjectionPage.Course> view
!{var formats = view.formats();}
@if(view.body().chart() == null)
@template.ui.empty(icon = "calendar3", title = page.t("desk.no-dates-yet"))
@else
@template.desk.chart(chart = view.body().chart())
<details class="mt-2">
  <summary>${page.t("desk.as-table")}</summary>
  <div class="text-end">@template.ui.exports(page = page)</div>
  @template.ui.table(label = page.t("desk.course"), content = @`
  <thead><tr><th>${page.t("desk.date")}</th><th class="num">${page.t("desk.earned")}</th><th class="num">${page.t("desk.expected")}</th><th class="num">${page.t("desk.range")}</th></tr></thead>
  <tbody class="tight">
    @for(var point : view.body().points())
    <tr><td>${formats.day(point.date())}</td><td class="num">${formats.money(point.reward().earned())}</td><td class="num">${formats.estimate(point.reward().expected())}</td><td class="num">${formats.range(point.reward())}</td></tr>
    @endfor
  </tbody>
  `)
</details>
@endif
