@import org.kvant.program.Component
@import org.kvant.web.desk.Tab
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<org.kvant.web.desk.RewardPage.View> view
!{var header = view.header(); var urls = view.urls(); var formats = view.formats(); var sheet = view.body().sheet(); var chosen = sheet.part(urls.participant());}
@template.desk.layout(page = page, view = view, tab = Tab.REWARD, wholeFirm = true, content = @`
<div class="figures">
  @template.desk.figure(id = "reward-total", label = page.t(header.running() ? "desk.earned-so-far" : "desk.total"), value = formats.money(sheet.total()), note = page.t(sheet.complete() ? "desk.earned-note." + header.stage().code() : "desk.incomplete-note"))
  @if(sheet.pending().signum() > 0)
  @template.desk.figure(id = "pending", label = page.t("desk.pending-prizes"), value = formats.money(sheet.pending()), note = page.t("desk.pending-note"))
  @endif
</div>
@template.ui.panel(title = page.t("desk.by-program"), flush = true, actions = @`@template.ui.exports(page = page, table = "programs")`, content = @`
@template.ui.table(label = page.t("desk.by-program"), content = @`
<thead>
  <tr>
    <th>${page.t("desk.program")}</th>
    @for(var component : Component.values())<th class="num roomy">${page.t(component.label())}</th>@endfor
    <th class="num">${page.t("desk.total")}</th>
  </tr>
</thead>
<tbody id="programs">
  @for(var part : sheet.parts())
  <tr aria-current="${part == chosen && sheet.parts().size() > 1 ? "true" : null}">
    <td><a href="${urls.of(part.participantLabel().id()).to(Tab.REWARD)}">${page.t(part.participantLabel().name())}</a>
      @if(!part.complete())<span class="tag tag-warn">${page.t("desk.incomplete")}</span>@endif
      @if(!part.reported())<span class="tag tag-warn">${page.t("desk.no-reports")}</span>@endif
    </td>
    @for(var component : Component.values())<td class="num roomy">${formats.money(part.sum(component))}</td>@endfor
    <td class="num fw-semibold">${formats.money(part.total())}</td>
  </tr>
  @endfor
  @if(!sheet.adjustments().isEmpty())
  <tr>
    <td>${page.t("desk.adjustments")}</td>
    <td class="roomy" colspan="${Component.values().length}"></td>
    <td class="num fw-semibold">${formats.money(sheet.adjusted())}</td>
  </tr>
  @endif
</tbody>
`)
@if(!header.running() && !page.actor().isAdmin())
<p class="panel-note"><a href="/statements">${page.t("desk.see-statement")}</a></p>
@endif
`)
@if(!sheet.adjustments().isEmpty())
@template.ui.panel(title = page.t("desk.adjustments"), flush = true, actions = @`@template.ui.exports(page = page)`, content = @`
@template.ui.table(label = page.t("desk.adjustments"), content = @`
<thead><tr><th>${page.t("desk.participant")}</th><th>${page.t("desk.instrument")}</th><th class="prose">${page.t("desk.reason")}</th><th class="num">${page.t("desk.amount")}</th></tr></thead>
<tbody id="adjustments">
  @for(var made : sheet.adjustments())
  <tr><td>${made.participant()}</td><td>${made.instrument()}</td><td class="typed">${made.reason()}</td><td class="num fw-semibold">${formats.money(made.amount())}</td></tr>
  @endfor
</tbody>
`)
`)
@endif
<div class="with-aside roomy-aside">
  @template.ui.panel(title = page.t(chosen.participantLabel().name()), flush = true, actions = @`@template.ui.exports(page = page)`, content = @`
  <div class="lines" id="lines">
    @for(var line : chosen.lines())
    !{var url = urls.line(line.instrument().code(), line.component());}
    <details hx-get="${url}" hx-trigger="toggle once" hx-target="find .tree">
      <summary>
        <span class="what"><strong>${line.instrument().code()}</strong> <span class="name roomy">${page.t(line.instrument().name())}</span></span>
        <span>${page.t(line.component().label())}
          @if(line.lost())<span class="tag tag-bad">${page.t("desk.not-rendered")}</span>@endif
          @if(!line.complete())<span class="tag tag-warn">${page.t("desk.incomplete")}</span>@endif
          @if(line.pending().signum() > 0)<span class="tag">${page.t("desk.pending", formats.estimate(line.pending()))}</span>@endif
        </span>
        <span class="num">${formats.money(line.amount())}</span>
      </summary>
      <div class="tree"><a href="${url}">${page.t("desk.open-calculation")}</a></div>
    </details>
    @endfor
    <p class="step sum"><span>${page.t("desk.total")}</span><span class="num" id="lines-total">${formats.money(chosen.total())}</span></p>
  </div>
  `)
  @template.desk.shortfalls(page = page, view = view)
</div>
`)
