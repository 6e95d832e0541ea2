@import org.kvant.web.desk.MonthPage
@import org.kvant.web.desk.Tab
@param org.kvant.web.Page page
@param org.kvant.web.desk.Shown<MonthPage.View> view
!{var frame = view.frame(); var links = view.links(); var show = view.show(); var glance = view.body().glance(); var total = view.body().total();}
@template.desk.frame(page = page, view = view, tab = Tab.MONTH, wholeFirm = true, content = @`
@if(!page.actor().isAdmin())
<div hx-get="/notices" hx-trigger="load" hx-swap="outerHTML" hidden></div>
@endif
@if(frame.differs())
<div class="notice notice-info">${page.t("desk.differs")} <a href="${links.ofFirm("/differences")}">${page.t("desk.see-differences")}</a></div>
@endif
@if(frame.measuredAt() == null && view.body().adjusted().signum() == 0)
<div class="panel">
  @template.ui.empty(icon = "cloud-arrow-up", title = page.t("desk.nothing-uploaded"), hint = page.t("desk.nothing-uploaded-hint"), content = @`
  <a class="btn btn-primary" href="/uploads">${page.t("desk.upload")}</a>
  `)
</div>
@else
<div class="figures">
  @template.desk.figure(id = "earned", label = page.t(frame.running() ? "desk.earned-so-far" : "desk.tab.reward"), value = show.money(total.earned()), note = page.t("desk.earned-note." + frame.stage().code()))
  @if(frame.running())
  @template.desk.figure(id = "expected", label = page.t("desk.expected-at-end"), value = show.estimate(total.expected()), note = page.t("desk.likely", show.range(total)))
  @endif
  @template.desk.figure(label = page.t("desk.obligations-met"), value = show.metShare(glance.met(), glance.known()), note = page.t("desk.n-of-m", glance.met(), glance.known()))
  @template.desk.figure(label = page.t("desk.instruments-lost"), value = show.count(glance.instruments(true)), tone = glance.instruments(true) > 0 ? "bad" : "", note = frame.running() ? page.t("desk.at-risk", glance.instruments(false)) : null)
</div>
@template.desk.attention(page = page, view = view)
@template.ui.panel(title = page.t("desk.by-program"), flush = true, actions = @`@template.ui.exports(page = page)`, content = @`
@template.ui.table(label = page.t("desk.by-program"), content = @`
<thead>
  <tr>
    <th>${page.t("desk.program")}</th>
    <th class="num">${page.t("desk.earned")}</th>
    @if(frame.running())
    <th class="num">${page.t("desk.expected")}</th>
    <th class="num">${page.t("desk.range")}</th>
    @endif
    <th class="num">${page.t("desk.obligations-met")}</th>
  </tr>
</thead>
<tbody id="programs">
  @for(var line : glance.programs())
  !{var own = links.of(line.seat().id());}
  <tr>
    <td class="wide"><a href="${own.to(Tab.COMPLIANCE)}">${page.t(line.seat().name())}</a>
      @if(!line.complete())<span class="tag tag-warn">${page.t("desk.incomplete")}</span>@endif
    </td>
    <td class="num"><a href="${own.to(Tab.REWARD)}">${line.reported() ? show.money(line.reward().earned()) : page.t("desk.no-reports")}</a></td>
    @if(frame.running())
    <td class="num"><a href="${own.to(Tab.PROJECTION)}">${show.estimate(line.reward().expected())}</a></td>
    <td class="num">${show.range(line.reward())}</td>
    @endif
    <td class="num">${line.known() == 0 ? "—" : page.t("desk.n-of-m", line.met(), line.known())}</td>
  </tr>
  @endfor
  @if(view.body().adjusted().signum() != 0)
  <tr>
    <td><a href="${links.to(Tab.REWARD)}#adjustments">${page.t("desk.adjustments")}</a></td>
    <td class="num">${show.money(view.body().adjusted())}</td>
    <td colspan="${frame.running() ? 3 : 1}"></td>
  </tr>
  @endif
</tbody>
`)
@if(view.body().expectsLessThanEarned())
<p class="panel-note">${page.t("desk.less-than-earned")}</p>
@endif
`)
<div class="columns halves">
  @template.desk.latestMisses(page = page, view = view)
  @template.desk.bestPlaces(page = page, view = view)
</div>
@endif
`)
