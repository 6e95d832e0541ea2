@import org.kvant.service.desk.Mark
@import org.kvant.service.desk.UnitFigures
@import org.kvant.web.desk.Tab
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<org.kvant.web.desk.CompliancePage.OfInstrument> view
!{var urls = view.urls(); var formats = view.formats(); var body = view.body(); var instrument = body.instrument();}
@template.desk.layout(page = page, view = view, tab = Tab.COMPLIANCE, title = instrument.code() + " · " + page.t(instrument.instrument().name()), content = @`
@if(body.whyLost() != null)
<div class="notice notice-bad">${page.t("reward.not-rendered", body.whyLost())}</div>
@endif
@if(body.units().stream().anyMatch(UnitFigures::measured))
!{var prospect = body.prospect();}
<div class="figures">
  @template.desk.figure(id = "earned", label = page.t("desk.earned"), value = formats.money(prospect.earned()))
  @if(view.header().running())
  @template.desk.figure(label = page.t("desk.expected-at-end"), value = formats.estimate(prospect.expected()))
  @if(!prospect.lost())
  @template.desk.figure(label = page.t("desk.if-kept"), value = formats.estimate(prospect.atStake()))
  @template.desk.figure(id = "loss-chance", label = page.t("desk.loss-chance"), value = formats.chance(prospect.lossChance()))
  @endif
  @endif
</div>
@endif
<div class="actions">
  <a class="btn btn-quiet btn-sm" href="${urls.to(Tab.WHAT_IF, instrument.code())}">${page.t("desk.try-what-if")}</a>
  <a class="btn btn-quiet btn-sm" href="${urls.to(Tab.RANKING, instrument.code())}">${page.t("desk.place-by-date")}</a>
</div>
@if(!instrument.counters().isEmpty())
@template.ui.panel(title = page.t("desk.misses"), flush = true, actions = @`@template.ui.exports(page = page, table = "misses")`, content = @`
@template.ui.table(label = page.t("desk.misses"), content = @`
<thead>
  <tr><th>${page.t("desk.quantum")}</th><th class="num">${page.t("desk.misses")}</th><th class="num">${page.t("desk.left")}</th><th class="num">${page.t("desk.dates-open")}</th><th class="prose w-50">${page.t("desk.missed-on")}</th></tr>
</thead>
<tbody id="counters" class="tight">
  @for(var counter : instrument.counters())
  <tr>
    <td class="text-nowrap">${page.t("desk.quantum-n", counter.quantum())} <span class="name">${counter.expiry() == null ? "" : page.t("desk.expiry-n", counter.expiry())}</span></td>
    <td class="num">${counter.used()} / ${counter.allowed()}</td>
    <td class="num">@template.desk.left(page = page, counter = counter, lost = counter.exceeded())</td>
    <td class="num">${counter.datesOpen()}</td>
    <td>
      @for(var unit : body.missed(counter))
      <a class="me-2" href="${urls.unit(unit)}">${formats.day(unit.date())}</a>
      @endfor
    </td>
  </tr>
  @endfor
</tbody>
`)
`)
@endif
@template.ui.panel(title = page.t("desk.by-date"), flush = true, actions = @`@template.ui.exports(page = page)`, content = @`
@if(body.units().isEmpty())
@template.ui.empty(icon = "calendar3", title = page.t("desk.no-dates-yet"))
@else
@template.ui.table(label = page.t("desk.by-date"), content = @`
<thead>
  <tr>
    <th>${page.t("desk.date")}</th><th class="num">${page.t("desk.quantum")}</th><th>${page.t("desk.contract")}</th><th>${page.t("desk.result")}</th>
    <th class="num">${page.t("desk.presence")}</th><th class="num">${page.t("desk.required")}</th><th class="num">${page.t("desk.limit")}</th><th class="num">${page.t("desk.min-size")}</th><th>${page.t("desk.main-cause")}</th>
  </tr>
</thead>
<tbody id="units" class="text-nowrap tight">
  @for(var unit : body.units())
  !{var mark = Mark.of(unit, view.header().today());}
  <tr>
    <td>${formats.day(unit.date())}</td>
    <td class="num">${unit.quantum()}</td>
    <td><a href="${urls.unit(unit)}">${unit.label()}</a></td>
    <td>@template.desk.mark(formats = formats, mark = mark)</td>
    <td class="num">${formats.presence(UnitFigures.presence(unit))}</td>
    <td class="num">${formats.share(UnitFigures.required(unit))}</td>
    <td class="num">${unit.isLadder() ? page.t("desk.by-strike") : formats.limit(unit.first())}</td>
    <td class="num">${unit.isLadder() ? page.t("desk.by-strike") : formats.size(unit.first())}</td>
    <td>${mark.isFlawless() ? "" : formats.cause(unit)}</td>
  </tr>
  @endfor
</tbody>
`)
@endif
`)
`)
