@import org.kvant.service.desk.UnitFigures
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<org.kvant.web.desk.ObligationPage.View> view
!{var formats = view.formats(); var detail = view.body().detail(); var outcome = detail.outcome(); var obligation = outcome.obligation(); var terms = obligation.known().orElse(null);}
<div class="stack">
  @template.ui.panel(title = page.t("desk.terms"), content = @`
  <dl class="facts" id="terms">
    <dt>${page.t("desk.hours-moscow")}</dt><dd>${obligation.hours().toString()}</dd>
    <dt>${page.t("desk.limit")}</dt><dd>${formats.limit(obligation)}</dd>
    <dt>${page.t("desk.min-size")}</dt><dd>${formats.size(obligation)}</dd>
    <dt>${page.t("desk.required")}</dt><dd>${formats.duration(obligation.requiredNanos())}</dd>
    @if(UnitFigures.measured(outcome.status()))
    <dt>${page.t("desk.presence")}</dt><dd>${formats.duration(outcome.presentNanos())}</dd>
    @if(outcome.presentNanos() < obligation.requiredNanos())
    <dt>${page.t("desk.short-by")}</dt><dd class="bad">${formats.duration(obligation.requiredNanos() - outcome.presentNanos())}</dd>
    @endif
    @if(obligation.row().sufficientVolume() != null)
    <dt>${page.t("desk.sufficient-volume")}</dt><dd>${page.t("desk.n-of-m", outcome.trading().volumeSinceOpen(), obligation.row().sufficientVolume())}</dd>
    @endif
    @endif
  </dl>
  `)
  @if(terms != null)
  @template.ui.panel(title = page.t("desk.derivation"), content = @`
  <ol class="steps" id="derivation">
    @for(var step : terms.derivation())
    <li>${page.t(step)}</li>
    @endfor
  </ol>
  <a href="/programs/${org.kvant.web.Urls.encode(obligation.program().id())}">${page.t("desk.see-program")}</a>
  `)
  @endif
  @if(!detail.earned().isEmpty() && detail.whyLost() == null)
  @template.ui.panel(title = page.t("desk.what-it-adds"), content = @`
  @for(var earned : detail.earned())
  <p class="mb-2">
    <span class="step"><a href="${view.urls().line(earned.step().subject().instrument() == null ? obligation.instrument() : org.kvant.program.Instrument.WHOLE, earned.component())}">${page.t(earned.component().label())}</a><strong class="num">${formats.money(earned.step().amount())}</strong></span>
    <span class="muted">${page.t(earned.step().text())}</span>
  </p>
  @endfor
  @if(detail.unit().row().presence().full() != null)
  <p class="muted">${page.t(detail.unit().knownScore().explanation())}</p>
  @endif
  `)
  @endif
</div>
