@import org.kvant.service.desk.Mark
@import org.kvant.service.desk.UnitFigures
@import org.kvant.web.desk.WhatIfPage
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<WhatIfPage.View> view
!{var formats = view.formats(); var body = view.body(); var result = body.result(); var today = view.header().today();}
@template.desk.layout(page = page, view = view, tab = org.kvant.web.desk.Tab.WHAT_IF, content = @`
<div class="panel">
  <form class="filters panel-body question" action="/what-if">
    @template.desk.context(urls = view.urls())
    <label>${page.t("desk.instrument")}
      <select class="form-select" name="instrument">
        @for(var instrument : body.instruments())
        <option value="${instrument.code()}" selected="${instrument.code().equals(body.instrument())}">${instrument.code()} · ${page.t(instrument.name())}</option>
        @endfor
      </select>
    </label>
    <label>${page.t("desk.ticks")}<input class="form-control" type="number" name="ticks" min="0" max="${WhatIfPage.MOST}" value="${body.asked() ? body.change().ticksTighter() : 1}"></label>
    <label>${page.t("desk.percent")}<input class="form-control" type="number" name="percent" min="0" max="${WhatIfPage.MOST}" value="${body.change().percentLarger()}"></label>
    <button class="btn btn-primary">${page.t("desk.replay")}</button>
  </form>
  <p class="panel-note">${page.t("desk.fills-held")}</p>
</div>
@if(result == null)
<div class="panel">
  @template.ui.empty(icon = "sliders", title = page.t(body.asked() ? "desk.nothing-to-replay" : "desk.ask"), hint = page.t(body.asked() ? "desk.nothing-uploaded-hint" : "desk.ask-hint"))
</div>
@else
@if(result.actual().lost())
<div class="notice ${result.changed().lost() ? "notice-bad" : "notice-good"}">${page.t(result.changed().lost() ? "desk.still-lost" : "desk.saved", body.instrument())}</div>
@endif
<div class="columns halves">
  @template.ui.panel(title = page.t("desk.side-by-side", body.instrument()), flush = true, actions = @`@template.ui.exports(page = page)`, content = @`
  @template.ui.table(label = page.t("desk.side-by-side", body.instrument()), content = @`
  <thead><tr><th>${page.t("desk.measure")}</th><th class="num">${page.t("desk.actual")}</th><th class="num">${page.t("desk.tab.what-if")}</th><th class="num">${page.t("desk.difference")}</th></tr></thead>
  <tbody id="comparison">
    @for(var row : body.comparisons())
    <tr><td>${page.t(row.label())}</td><td class="num">${row.text(formats, row.actual())}</td><td class="num">${row.text(formats, row.changed())}</td><td class="num fw-semibold ${row.tone()}">${row.differenceText(formats)}</td></tr>
    @endfor
  </tbody>
  `)
  `)
  !{var changes = result.changes();}
  @template.ui.panel(title = page.t("desk.changes"), flush = true, actions = @`@template.ui.exports(page = page, table = "changes")`, content = @`
  @if(changes.isEmpty())
  @template.ui.empty(icon = "dash-circle", title = page.t("desk.no-changes"), hint = page.t("desk.no-changes-hint"))
  @else
  @template.ui.table(label = page.t("desk.changes"), content = @`
  <thead><tr><th>${page.t("desk.date")}</th><th>${page.t("desk.contract")}</th><th class="num">${page.t("desk.required")}</th><th class="num">${page.t("desk.actual")}</th><th class="num">${page.t("desk.tab.what-if")}</th></tr></thead>
  <tbody id="changes" class="text-nowrap tight">
    @for(var change : changes)
    <tr>
      <td>${formats.day(change.actual().date())}</td>
      <td><a href="${view.urls().unit(change.actual())}">${change.actual().label()}</a> <span class="name">${page.t("desk.in-quantum", change.actual().quantum())}</span></td>
      <td class="num">${formats.share(UnitFigures.required(change.actual()))}</td>
      @for(var unit : java.util.List.of(change.actual(), change.changed()))
      !{var mark = Mark.of(unit, today);}
      <td class="num"><span class="state ${mark.code()}" title="${formats.mark(mark)}">${formats.presence(UnitFigures.presence(unit))}</span></td>
      @endfor
    </tr>
    @endfor
  </tbody>
  `)
  @endif
  `)
</div>
@endif
`)
