@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<org.kvant.reward.RewardLine> view
@template.desk.step(page = page, view = view, step = view.body().explanation(), open = true)
<p class="step muted">${page.t("desk.rounding-note")}</p>
