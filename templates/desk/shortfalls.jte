@import org.kvant.reward.Exact
@import org.kvant.reward.Shortfall
@import org.kvant.service.desk.Rewards
@import org.kvant.web.desk.Tab
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<org.kvant.web.desk.RewardPage.View> view
!{var formats = view.formats(); var shortfalls = view.body().shortfalls(); var total = Exact.sum(shortfalls, Shortfall::amount);}
@template.ui.panel(title = page.t("desk.left-on-table"), actions = @`@template.ui.exports(page = page, table = "left")`, content = @`
@if(shortfalls.isEmpty())
@template.ui.empty(icon = "check2-circle", title = page.t("desk.nothing-left"), hint = page.t("desk.nothing-left-hint"))
@else
<p class="figure mb-0" id="left-total">${formats.money(total)}</p>
<p class="muted">${page.t("desk.left-note")}</p>
<h3>${page.t("desk.by-cause")}</h3>
<div id="left-by-cause">
  @for(var part : Rewards.byCause(shortfalls))
  <p class="step"><span>${page.t(part.cause())}</span><span class="num">${formats.money(part.amount())} @template.desk.bar(share = part.amount().doubleValue() / total.doubleValue())</span></p>
  @endfor
</div>
<h3 class="mt-3">${page.t("desk.by-instrument")}</h3>
<div class="tree" id="left-by-instrument">
  @for(var shortfall : shortfalls)
  <details>
    <summary class="step"><span>${shortfall.instrument().equals(org.kvant.program.Instrument.WHOLE) ? page.t("impact.whole") : shortfall.instrument()} <span class="name">${page.t(shortfall.parts().get(0).cause())}</span></span><span class="num">${formats.money(shortfall.amount())}</span></summary>
    <div class="parts">
      @for(var part : shortfall.parts())
      <p class="step"><span>${page.t(part.cause())}</span><span class="num">${formats.money(part.amount())}</span></p>
      @endfor
      <p class="step muted">${page.t("desk.paid-of-full", formats.money(shortfall.actual()), formats.money(shortfall.atFullScore()))}</p>
      <p class="step"><a href="${view.urls().to(Tab.WHAT_IF, shortfall.instrument())}">${page.t("desk.try-what-if")}</a></p>
    </div>
  </details>
  @endfor
</div>
@endif
`)
