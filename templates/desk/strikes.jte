@import org.kvant.market.Contract
@import org.kvant.service.desk.Mark
@import org.kvant.service.desk.UnitFigures
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<org.kvant.web.desk.ObligationPage.View> view
!{var formats = view.formats(); var detail = view.body().detail(); var unit = detail.unit();}
@template.ui.panel(title = page.t("desk.ladder-of", unit.instrument(), unit.expiry()), flush = true, actions = @`@template.ui.exports(page = page)`, content = @`
@template.ui.table(label = page.t("desk.strike"), content = @`
<thead>
  <tr><th>${page.t("desk.strike")}</th><th>${page.t("desk.result")}</th><th class="num">${page.t("desk.presence")}</th><th class="num">${page.t("desk.required")}</th><th class="num">${page.t("desk.limit")}</th><th class="num">${page.t("desk.min-size")}</th><th>${page.t("desk.contract")}</th></tr>
</thead>
<tbody id="strikes" class="text-nowrap tight">
  @for(int at = 0; at < unit.outcomes().size(); at++)
  !{var outcome = unit.outcomes().get(at); var obligation = outcome.obligation();}
  <tr aria-current="${outcome == detail.outcome() ? "true" : null}">
    <td><a href="${view.urls().unit(unit)}&rung=${at + 1}">${formats.strike(obligation.row().strike())}</a></td>
    <td>@template.desk.mark(formats = formats, mark = Mark.of(outcome.status(), unit.date(), view.header().today()))</td>
    <td class="num">${formats.presence(UnitFigures.presence(outcome))}</td>
    <td class="num">${formats.share(UnitFigures.required(obligation))}</td>
    <td class="num">${formats.limit(obligation)}</td>
    <td class="num">${formats.size(obligation)}</td>
    <td>${obligation.contract().map(Contract::code).orElse("—")}</td>
  </tr>
  @endfor
</tbody>
`)
`)
