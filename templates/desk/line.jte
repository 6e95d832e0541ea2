@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<org.kvant.reward.RewardLine> view
!{var line = view.body();}
@template.desk.layout(page = page, view = view, tab = org.kvant.web.desk.Tab.REWARD, title = (line.instrument().equals(org.kvant.program.Instrument.WHOLE) ? page.t("impact.whole") : line.instrument()) + " · " + page.t(line.component().label()), content = @`
<div class="figures">
  @template.desk.figure(id = "line-amount", label = page.t("desk.amount"), value = view.formats().money(line.amount()), note = page.t(line.complete() ? "desk.earned-note." + view.header().stage().code() : "desk.incomplete-note"))
</div>
<div class="panel panel-body tree">@template.desk.explanation(page = page, view = view)</div>
`)
