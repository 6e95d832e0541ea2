@import java.time.LocalDate
@import org.kvant.web.Urls
@import org.kvant.web.desk.CompliancePage
@import org.kvant.web.desk.Tab
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<CompliancePage.View> view
!{var urls = view.urls(); var formats = view.formats(); var body = view.body(); var map = body.map(); var quorum = body.quorum();}
!{var dates = map.dates().stream().map(LocalDate::toString).toList(); var counted = map.lines().get(0).counter() != null;}
@template.desk.layout(page = page, view = view, tab = Tab.COMPLIANCE, content = @`
@if(quorum != null)
@template.desk.quorum(page = page, view = view)
@endif
<section class="panel">
  <div class="panel-head">
    <nav class="tabs quanta" aria-label="${page.t("desk.quantum")}">
      @for(var each : body.maps())
      <a href="${page.urlWith("quantum", each.quantum())}" aria-current="${each.quantum() == map.quantum() ? "true" : null}">
        <span class="state ${each.worst().code()}" title="${each.misses() > 0 ? page.t("desk.missed-cells", each.missedSpots()) : formats.mark(each.worst())}">${each.misses() > 0 ? formats.count(each.missedSpots()) : ""}</span>
        ${page.t("desk.quantum-n", each.quantum())}
        @if(each.hours() != null)<span class="name">${each.hours().toString()}</span>@endif
      </a>
      @endfor
    </nav>
  </div>
  <div class="panel-head">
    <form class="filters" action="/compliance" role="search">
      @template.desk.context(urls = urls)
      <input type="hidden" name="quantum" value="${map.quantum()}">
      <input class="form-control" type="search" name="q" value="${body.search()}" placeholder="${page.t("desk.search")}" aria-label="${page.t("desk.search")}">
      <select class="form-select" name="show" aria-label="${page.t("desk.filter")}" data-autosubmit>
        @for(var filter : CompliancePage.Filter.values())
        <option value="${filter.code()}" selected="${filter == body.filter()}">${page.t("desk.filter." + filter.code())}</option>
        @endfor
      </select>
      <button class="btn btn-quiet" aria-label="${page.t("portal.search")}"><i class="bi bi-search" aria-hidden="true"></i></button>
    </form>
    @template.ui.exports(page = page)
  </div>
  @if(body.lines().isEmpty())
  @template.ui.empty(icon = "search", title = page.t("desk.no-match"), content = @`<a href="${Urls.with(urls.to(Tab.COMPLIANCE), "quantum", map.quantum())}">${page.t("desk.filter.all")}</a>`)
  @else
  <div class="legend key">
    @for(var mark : map.legend())
    <span><span class="state ${mark.code()}"></span>${formats.mark(mark)}</span>
    @endfor
    <span><span class="state none"></span>${page.t("desk.not-obliged")}</span>
  </div>
  <div class="table-responsive heat-scroll" tabindex="0" role="group" aria-label="${page.t("desk.heat-map")}">
    <table class="heat" id="heat">
      <thead>
        <tr>
          <th>${page.t("desk.instrument")}</th>
          <th class="num roomy">${page.t("desk.required")}</th>
          @if(counted)
          <th class="num">${page.t("desk.misses")}</th>
          <th class="num">${page.t("desk.left")}</th>
          @endif
          @template.desk.dates(formats = formats, dates = map.dates())
        </tr>
      </thead>
      <tbody>
@for(var line : body.lines())
!{var counter = line.counter(); var code = line.instrument().code();}
<tr><th scope="row"><a href="${urls.to(Tab.COMPLIANCE, code)}">${code}</a> <span class="name${line.expiry() == null ? "" : " expiry"}">${line.expiry() == null ? page.t(line.instrument().name()) : page.t("desk.expiry-n", line.expiry())}</span></th><td class="num roomy">${formats.shares(line.required())}</td>
@if(counted)<td class="num">${counter == null ? "—" : counter.used() + " / " + counter.allowed()}</td><td class="num" title="${line.whyLost() == null ? null : page.t(line.whyLost())}">@template.desk.left(page = page, counter = counter, lost = line.whyLost() != null)</td>@endif
@template.desk.spots(formats = formats, spots = line.spots(), dates = dates, href = urls.units(code, map.quantum()))</tr>
@endfor
      </tbody>
    </table>
  </div>
  @endif
  <p class="panel-note">${page.t("desk.heat-note")}@if(map.misses() > map.missedSpots()) ${page.t("desk.misses-in-cells", map.missedSpots(), map.misses())}@endif</p>
</section>
@for(var ladder : body.ladders())
!{var title = page.t("desk.ladder-of", ladder.instrument().code(), ladder.expiry());}
@template.ui.panel(title = title, flush = true, content = @`
<div class="table-responsive" tabindex="0" role="group" aria-label="${title}">
  <table class="heat ladder">
    <thead>
      <tr><th>${page.t("desk.strike")}</th><th class="num">${page.t("desk.required")}</th>@template.desk.dates(formats = formats, dates = map.dates())</tr>
    </thead>
    <tbody>
@for(var rung : ladder.rungs())
<tr><th scope="row">${formats.strike(rung.strike())}</th><td class="num">${formats.share(rung.required())}</td>@template.desk.spots(formats = formats, spots = rung.spots(), dates = dates, href = urls.units(ladder.instrument().code(), map.quantum()))</tr>
@endfor
    </tbody>
  </table>
</div>
<p class="panel-note">${page.t("desk.ladder-note")}</p>
`)
@endfor
`)
