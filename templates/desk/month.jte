@import org.kvant.web.desk.MonthPage
@import org.kvant.web.desk.Tab
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<MonthPage.View> view
!{var header = view.header(); var urls = view.urls(); var formats = view.formats(); var summary = view.body().summary(); var total = view.body().total();}
@template.desk.layout(page = page, view = view, tab = Tab.MONTH, wholeFirm = true, content = @`
@if(!page.actor().isAdmin())
<div hx-get="/notices" hx-trigger="load" hx-swap="outerHTML" hidden></div>
@endif
@if(header.differs())
<div class="notice notice-info">${page.t("desk.differs")} <a href="${urls.ofFirm("/differences")}">${page.t("desk.see-differences")}</a></div>
@endif
@if(header.measuredAt() == null && view.body().adjusted().signum() == 0)
<div class="panel">
  @template.ui.empty(icon = "cloud-arrow-up", title = page.t("desk.nothing-uploaded"), hint = page.t("desk.nothing-uploaded-hint"), content = @`
  <a class="btn btn-primary" href="/uploads">${page.t("desk.upload")}</a>
  `)
</div>
@else
<div class="figures">
  @template.desk.figure(id = "earned", label = page.t(header.running() ? "desk.earned-so-far" : "desk.tab.reward"), value = formats.money(total.earned()), note = page.t("desk.earned-note." + header.stage().code()))
  @if(header.running())
  @template.desk.figure(id = "expected", label = page.t("desk.expected-at-end"), value = formats.estimate(total.expected()), note = page.t("desk.likely", formats.range(total)))
  @endif
  @template.desk.figure(label = page.t("desk.obligations-met"), value = formats.metShare(summary.met(), summary.known()), note = page.t("desk.n-of-m", summary.met(), summary.known()))
  @template.desk.figure(label = page.t("desk.instruments-lost"), value = formats.count(summary.instruments(true)), tone = summary.instruments(true) > 0 ? "bad" : "", note = header.running() ? page.t("desk.at-risk", summary.instruments(false)) : null)
</div>
@template.desk.attention(page = page, view = view)
@template.ui.panel(title = page.t("desk.by-program"), flush = true, actions = @`@template.ui.exports(page = page)`, content = @`
@template.ui.table(label = page.t("desk.by-program"), content = @`
<thead>
  <tr>
    <th>${page.t("desk.program")}</th>
    <th class="num">${page.t("desk.earned")}</th>
    @if(header.running())
    <th class="num">${page.t("desk.expected")}</th>
    <th class="num">${page.t("desk.range")}</th>
    @endif
    <th class="num">${page.t("desk.obligations-met")}</th>
  </tr>
</thead>
<tbody id="programs">
  @for(var line : summary.programs())
  !{var own = urls.of(line.participantLabel().id());}
  <tr>
    <td class="wide"><a href="${own.to(Tab.COMPLIANCE)}">${page.t(line.participantLabel().name())}</a>
      @if(!line.complete())<span class="tag tag-warn">${page.t("desk.incomplete")}</span>@endif
    </td>
    <td class="num"><a href="${own.to(Tab.REWARD)}">${line.reported() ? formats.money(line.reward().earned()) : page.t("desk.no-reports")}</a></td>
    @if(header.running())
    <td class="num"><a href="${own.to(Tab.PROJECTION)}">${formats.estimate(line.reward().expected())}</a></td>
    <td class="num">${formats.range(line.reward())}</td>
    @endif
    <td class="num">${line.known() == 0 ? "—" : page.t("desk.n-of-m", line.met(), line.known())}</td>
  </tr>
  @endfor
  @if(view.body().adjusted().signum() != 0)
  <tr>
    <td><a href="${urls.to(Tab.REWARD)}#adjustments">${page.t("desk.adjustments")}</a></td>
    <td class="num">${formats.money(view.body().adjusted())}</td>
    <td colspan="${header.running() ? 3 : 1}"></td>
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
