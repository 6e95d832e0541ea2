@import java.util.List
@import org.kvant.service.desk.Mark
@import org.kvant.service.desk.UnitFigures
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<org.kvant.web.desk.CompliancePage.View> view
!{var formats = view.formats(); var quorum = view.body().quorum(); var latest = view.body().latestDay().orElse(null); var kind = view.body().map().lines().get(0).instrument().kind();}
<div class="figures">
  @if(latest != null)
  @template.desk.figure(id = "day-quorum", label = page.t("desk.quorum-on", latest.date()), value = formats.quorum(latest, kind), tone = latest.status().isMiss() ? "bad" : "")
  @endif
  @template.desk.figure(id = "month-quorum", label = page.t("desk.dates-met"), value = page.t("desk.month-quorum", quorum.datesMet(), quorum.days().size(), quorum.datesNeeded()), tone = quorum.left() < 0 ? "bad" : "", note = quorum.left() < 0 ? page.t("desk.month-lost") : quorum.datesMet() >= quorum.datesNeeded() ? page.t("desk.month-safe") : page.t("desk.dates-may-fail", quorum.left()))
</div>
@template.ui.panel(title = page.t("desk.day-quorum"), flush = true, actions = @`@template.ui.exports(page = page, table = "quorum")`, content = @`
<div class="table-responsive" tabindex="0" role="group" aria-label="${page.t("desk.day-quorum")}">
  <table class="heat">
    <thead>
      <tr><th>${page.t("desk.date")}</th><th class="num">${page.t("desk.required")}</th>@template.desk.dates(formats = formats, dates = List.copyOf(quorum.days().keySet()))</tr>
    </thead>
    <tbody>
      <tr>
        <th scope="row">${page.t("desk.met-in-all-quanta")}</th>
        <td class="num">${quorum.days().lastEntry().getValue().needed()}</td>
        @for(var day : quorum.days().values())
        !{var mark = Mark.of(day.status(), day.date(), view.header().today()); var measured = UnitFigures.measured(day.status());}
        <td><span class="${mark.code()}" title="${measured ? formats.quorum(day, kind) : formats.mark(mark)}">${measured ? formats.count(day.instrumentsMet().size()) : ""}</span></td>
        @endfor
      </tr>
    </tbody>
  </table>
</div>
`)
