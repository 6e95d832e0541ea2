@import org.kvant.reward.Status
@import org.kvant.service.desk.Mark
@import org.kvant.service.desk.UnitFigures
@import org.kvant.web.desk.Tab
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<org.kvant.web.desk.ObligationPage.View> view
!{var urls = view.urls(); var formats = view.formats(); var today = view.header().today(); var detail = view.body().detail();}
!{var unit = detail.unit(); var outcome = detail.outcome(); var obligation = outcome.obligation(); var mark = Mark.of(unit, today); var counter = detail.counter(); var score = unit.score();}
@template.desk.layout(page = page, view = view, tab = Tab.COMPLIANCE, caveats = false, title = page.t("desk.obligation-title", unit.label(), unit.date(), unit.quantum()), content = @`
<div class="page-header">
  <nav class="pills" aria-label="${page.t("desk.same-date")}">
    @for(var other : detail.sameDate())
    !{var state = Mark.of(other, today);}
    <a href="${urls.unit(other)}" aria-current="${other == unit ? "true" : null}"><span class="state ${state.code()}" title="${formats.mark(state)}"></span> ${page.t("desk.quantum-n", other.quantum())}${other.expiry() > 1 ? ", " + page.t("desk.expiry-n", other.expiry()) : ""}</a>
    @endfor
  </nav>
  <div class="actions">
    @if(detail.previous() != null)
    <a class="btn btn-quiet btn-sm" id="earlier" href="${urls.unit(detail.previous())}"><i class="bi bi-chevron-left" aria-hidden="true"></i> ${formats.day(detail.previous().date())}</a>
    @endif
    @if(detail.next() != null)
    <a class="btn btn-quiet btn-sm" id="later" href="${urls.unit(detail.next())}">${formats.day(detail.next().date())} <i class="bi bi-chevron-right" aria-hidden="true"></i></a>
    @endif
    <a class="btn btn-quiet btn-sm" href="${urls.to(Tab.COMPLIANCE, unit.instrument())}">${page.t("desk.all-dates")}</a>
    <a class="btn btn-quiet btn-sm" id="what-if" href="${urls.to(Tab.WHAT_IF, unit.instrument())}">${page.t("desk.try-what-if")}</a>
    @if(!page.actor().isAdmin() && unit.status().isKnown())
    <a class="btn btn-quiet btn-sm" id="dispute" href="${urls.dispute(unit)}">${page.t("desk.dispute")}</a>
    @endif
  </div>
</div>
@if(detail.assurance() != null)
<p class="muted m-0" id="assurance">${page.t("trust.measurement-rests-on")}: <span class="tag">${page.t(detail.assurance().label())}</span></p>
@endif
@if(detail.whyLost() != null)
<div class="notice notice-bad">${page.t("reward.not-rendered", detail.whyLost())}</div>
@endif
@if(outcome.status() == Status.NOT_MEASURABLE)
<div class="notice notice-warn">${page.t("desk.not-measurable", outcome.whyNotMeasurable())}</div>
@elseif(outcome.metByVolume())
<div class="notice notice-good">${page.t("desk.met-by-volume", outcome.trading().volumeSinceOpen(), obligation.row().sufficientVolume())}</div>
@elseif(unit.status() == Status.EXCUSED)
<div class="notice notice-info">${page.t("desk.excused")}</div>
@endif
<div class="figures">
  @template.desk.figure(id = "result", label = page.t("desk.result"), value = formats.mark(mark), tone = unit.status().isMiss() ? "bad" : unit.status() == Status.MET ? "good" : "", note = counter == null ? null : page.t("desk.misses-used", counter.used(), counter.allowed()))
  @template.desk.figure(id = "presence", label = page.t(unit.isLadder() ? "desk.mean-presence" : "desk.presence"), value = formats.presence(UnitFigures.presence(unit)), note = unit.row().presence().full() == null ? page.t("desk.needs", formats.share(UnitFigures.required(unit))) : page.t("desk.needs-and-full", formats.share(UnitFigures.required(unit)), formats.share(unit.row().presence().full())))
  @if(unit.row().presence().full() != null)
  @template.desk.figure(label = page.t("desk.score"), value = formats.score(unit), note = page.t(score != null && !score.ladderHeld() ? "desk.ladder-failed" : "desk.score-note"))
  @endif
  @if(detail.cost() != null)
  @template.desk.figure(id = "cost", label = page.t("desk.cost"), value = formats.money(detail.cost()), note = page.t("desk.cost-note"))
  @endif
</div>
@if(unit.isLadder())
@template.desk.strikes(page = page, view = view)
@endif
<div class="with-aside">
  <div class="stack">
    @if(detail.trace() != null)
    @template.desk.trace(page = page, view = view)
    @else
    <div class="panel">
      @template.ui.empty(icon = "graph-up", title = page.t("desk.no-chart"), hint = page.t(mark == Mark.UPCOMING ? "desk.no-chart-upcoming" : outcome.status() == Status.NOT_MEASURABLE ? "desk.no-chart-unknown" : UnitFigures.measured(outcome.status()) ? "desk.no-chart-unreadable" : "desk.no-chart-report"))
    </div>
    @endif
  </div>
  @template.desk.terms(page = page, view = view)
</div>
`)
