@import org.kvant.web.Urls
@import org.kvant.web.monthend.DisputePages
@param org.kvant.web.Page page
@param org.kvant.service.monthend.dispute.DisputedObligations.Facts facts
@param String firm = null
!{var day = facts.day(); var formats = page.formats();}
@template.ui.panel(title = page.t("dispute.obligation"), actions = @`
  <a href="${Urls.with(DisputePages.about("/obligation", facts.subject()), "firm", firm)}">${page.t("dispute.see-obligation")}</a>
`, content = @`
  <dl class="facts">
    <dt>${page.t("statement.program")}</dt>
    <dd>${page.t(facts.program())}</dd>
    <dt>${page.t("statement.participant")}</dt>
    <dd>${facts.subject().participant()}</dd>
    <dt>${page.t("statement.contract")}</dt>
    <dd>${day.contract()}</dd>
    <dt>${page.t("statement.result")}</dt>
    <dd><span id="unit-result" class="tag ${day.result().isMiss() ? "tag-bad" : ""}">${page.t(day.result().label())}</span></dd>
    @if(day.measured() != null)
      <dt>${page.t("statement.presence")}</dt>
      <dd>${formats.percent(day.measured().share(), 2)}</dd>
    @endif
    <dt>${page.t("statement.required")}</dt>
    <dd>${formats.percent(day.requiredShare(), 2)}</dd>
    <dt>${page.t("statement.month")}</dt>
    <dd>${formats.month(facts.month())}</dd>
  </dl>
  @if(facts.closed())
    <p class="notice notice-info mt-2">${page.t("dispute.month-closed")}</p>
  @endif
`)
