@import org.kvant.web.desk.Tab
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<org.kvant.web.desk.ProjectionPage.View> view
!{var urls = view.urls(); var formats = view.formats(); var running = view.header().running(); var program = view.body().program(); var reward = program.reward(); var prospects = view.body().prospects();}
@template.desk.layout(page = page, view = view, tab = Tab.PROJECTION, content = @`
@if(running && !program.reported())
<div class="panel">
  @template.ui.empty(icon = "graph-up-arrow", title = page.t("desk.no-projection"), hint = page.t("desk.nothing-uploaded-hint"))
</div>
@else
<div class="figures">
  @template.desk.figure(id = "earned", label = page.t(running ? "desk.earned-so-far" : "desk.earned"), value = formats.money(reward.earned()), note = page.t(running ? "desk.earned-note.running" : "desk.nothing-to-project"))
  @if(running)
  @template.desk.figure(id = "expected", label = page.t("desk.expected-at-end"), value = formats.estimate(reward.expected()), note = page.t(reward.expected().compareTo(reward.earned()) < 0 ? "desk.less-than-earned" : "desk.expected-note"))
  @template.desk.figure(id = "range", label = page.t("desk.range"), value = formats.range(reward), note = page.t("desk.range-note"))
  @endif
</div>
@template.ui.panel(title = page.t("desk.course"), content = @`
<div class="awaited-chart" id="course" hx-get="${urls.to("/projection/course")}" hx-trigger="load">
  <a href="${urls.to("/projection/course")}">${page.t("desk.drawing")}</a>
</div>
`)
@template.ui.panel(title = page.t("desk.by-instrument"), flush = true, actions = @`@template.ui.exports(page = page)`, content = @`
@template.ui.table(label = page.t("desk.by-instrument"), content = @`
<thead>
  <tr><th>${page.t("desk.instrument")}</th><th class="num">${page.t("desk.loss-chance")}</th><th class="num">${page.t("desk.misses-left")}</th><th class="num">${page.t("desk.earned")}</th><th class="num">${page.t("desk.expected")}</th><th class="num">${page.t("desk.if-kept")}</th></tr>
</thead>
<tbody id="prospects" class="text-nowrap tight">
  @for(var row : prospects)
  <tr>
    <td>@template.desk.name(page = page, instrument = row.instrument(), href = row.instrument().isWhole() ? urls.to(Tab.REWARD) : urls.to(Tab.COMPLIANCE, row.instrument().code()))</td>
    <td class="num">
      @if(row.lost())
      <span class="tag tag-bad">${page.t("desk.lost")}</span>
      @elseif(running)
      ${formats.chance(row.lossChance())} @template.desk.bar(share = row.lossChance())
      @else
      —
      @endif
    </td>
    <td class="num">@template.desk.left(page = page, counter = row.lost() ? null : row.counter(), lost = false)</td>
    <td class="num">${formats.money(row.earned())}</td>
    <td class="num">${formats.estimate(row.expected())}</td>
    <td class="num">${formats.estimate(row.lost() ? null : row.atStake())}</td>
  </tr>
  @endfor
</tbody>
`)
<p class="panel-note">${page.t("desk.method")}</p>
`)
@endif
`)
