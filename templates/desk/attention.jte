@import org.kvant.web.desk.MonthPage
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<MonthPage.View> view
!{var concerns = view.body().summary().concerns(); var formats = view.formats();}
@if(concerns.isEmpty())
<div class="notice notice-good">${page.t(view.header().running() ? "desk.no-concerns" : "desk.nothing-lost")}</div>
@else
!{var listed = view.body().concerns();}
@template.ui.panel(title = page.t("desk.attention"), flush = true, actions = @`@template.ui.exports(page = page, table = "attention")`, content = @`
<ul class="concerns" id="attention">
  @for(var concern : listed)
  <li>
    <i class="bi ${concern.lost() ? "bi-x-octagon-fill bad" : "bi-exclamation-triangle-fill warn"}" aria-hidden="true"></i>
    <div>
      <a href="${view.urls().to(concern)}">${page.t("desk.concern." + concern.kind().code(), concern.text(), formats.estimate(concern.amount()))}</a>
      <span class="muted">${page.t(view.header().participantLabel(concern.participant()).name())}@if(concern.falling().size() > 1) · ${page.t("desk.n-instruments", concern.falling().size())}@endif@if(!concern.alsoFall().isEmpty()), ${page.t("desk.falls-with", String.join(", ", concern.alsoFall()))}@endif@if(!concern.lost() && concern.chance() != null) · ${page.t("desk.expected-loss-of", formats.estimate(concern.expectedLoss()))}@endif</span>
    </div>
    <span class="tag ${concern.lost() ? "tag-bad" : "tag-warn"}">${concern.lost() ? page.t("desk.lost") : concern.chance() == null ? page.t("desk.volume-term") : page.t("desk.risk", formats.chance(concern.chance()))}</span>
  </li>
  @endfor
</ul>
@if(listed.size() < concerns.size())
<p class="panel-note"><a href="${page.urlWith("attention", "all")}">${page.t("desk.show-every", view.body().summary().instruments(true), view.body().summary().instruments(false))}</a></p>
@endif
`)
@endif
