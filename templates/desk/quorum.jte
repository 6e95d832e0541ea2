@import java.util.List
@import org.kvant.service.desk.Mark
@import org.kvant.service.desk.Readout
@param org.kvant.web.Page page
@param org.kvant.web.desk.Shown<org.kvant.web.desk.CompliancePage.View> view
!{var show = view.show(); var quorum = view.body().quorum(); var latest = view.body().latestDay().orElse(null); var kind = view.body().map().lines().get(0).instrument().kind();}
<div class="figures">
  @if(latest != null)
  @template.desk.figure(id = "day-quorum", label = page.t("desk.quorum-on", latest.date()), value = show.quorum(latest, kind), tone = latest.status().isMiss() ? "bad" : "")
  @endif
  @template.desk.figure(id = "month-quorum", label = page.t("desk.dates-met"), value = page.t("desk.month-quorum", quorum.datesMet(), quorum.days().size(), quorum.datesNeeded()), tone = quorum.left() < 0 ? "bad" : "", note = quorum.left() < 0 ? page.t("desk.month-lost") : quorum.datesMet() >= quorum.datesNeeded() ? page.t("desk.month-safe") : page.t("desk.dates-may-fail", quorum.left()))
</div>
@template.ui.panel(title = page.t("desk.day-quorum"), flush = true, actions = @`@template.ui.exports(page = page, table = "quorum")`, content = @`
<div class="table-responsive" tabindex="0" role="group" aria-label="${page.t("desk.day-quorum")}">
  <table class="heat">
    <thead>
      <tr><th>${page.t("desk.date")}</th><th class="num">${page.t("desk.required")}</th>@template.desk.dates(show = show, dates = List.copyOf(quorum.days().keySet()))</tr>
    </thead>
    <tbody>
      <tr>
        <th scope="row">${page.t("desk.met-in-all-quanta")}</th>
        <td class="num">${quorum.days().lastEntry().getValue().needed()}</td>
        @for(var day : quorum.days().values())
        !{var mark = Mark.of(day.status(), day.date(), view.frame().today()); var measured = Readout.measured(day.status());}
        <td><span class="${mark.code()}" title="${measured ? show.quorum(day, kind) : show.mark(mark)}">${measured ? show.count(day.instrumentsMet().size()) : ""}</span></td>
        @endfor
      </tr>
    </tbody>
  </table>
</div>
`)
