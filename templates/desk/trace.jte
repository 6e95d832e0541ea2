@import org.kvant.service.desk.UnitFigures
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<org.kvant.web.desk.ObligationPage.View> view
!{var formats = view.formats(); var detail = view.body().detail(); var trace = detail.trace(); var obligation = detail.outcome().obligation();}
@template.ui.panel(title = page.t("desk.spread-of", obligation.contract().orElseThrow().code()), content = @`
@template.desk.chart(chart = view.body().charts().get(0))
<h3 class="mt-3">${page.t("desk.size-against-minimum")}</h3>
<div class="low">@template.desk.chart(chart = view.body().charts().get(1))</div>
`)
@if(detail.losses().isEmpty())
<div class="notice notice-good">${page.t("desk.no-time-lost")}</div>
@else
@template.ui.panel(title = page.t("desk.lost-by-cause"), flush = true, actions = @`@template.ui.exports(page = page, table = "causes")`, content = @`
@template.ui.table(label = page.t("desk.lost-by-cause"), content = @`
<thead><tr><th>${page.t("desk.cause")}</th><th class="num">${page.t("desk.length")}</th><th class="num">${page.t("desk.of-quantum")}</th></tr></thead>
<tbody id="causes">
  @for(var loss : detail.losses())
  !{var share = UnitFigures.share(loss.nanos(), obligation);}
  <tr>
    <td>${page.t(loss.cause().label())} <span class="name roomy">${page.t("desk.cause." + loss.cause().name().toLowerCase(java.util.Locale.ROOT))}</span></td>
    <td class="num">${formats.duration(loss.nanos())}</td>
    <td class="num">${formats.presence(share)} @template.desk.bar(share = share.doubleValue())</td>
  </tr>
  @endfor
</tbody>
`)
`)
@template.ui.panel(title = trace.gapCount() > trace.longestGaps().size() ? page.t("desk.gaps-of", trace.longestGaps().size(), trace.gapCount()) : page.t("desk.gaps"), flush = true, actions = @`@template.ui.exports(page = page, table = "gaps")`, content = @`
@template.ui.table(label = page.t("desk.gaps"), content = @`
<thead><tr><th>${page.t("desk.from")}</th><th>${page.t("desk.to")}</th><th class="num">${page.t("desk.length")}</th><th>${page.t("desk.cause")}</th><th>${page.t("desk.began-with")}</th></tr></thead>
<tbody id="gaps" class="text-nowrap">
  @for(var gap : trace.longestGaps())
  !{var origin = gap.origin();}
  <tr>
    <td>${formats.time(gap.startNanos())}</td>
    <td>${formats.time(gap.endNanos())}</td>
    <td class="num">${formats.duration(gap.nanos())}</td>
    <td>${page.t(gap.cause().label())}</td>
    <td>
      @if(origin == null)
      <span class="muted">${page.t("desk.no-order-yet")}</span>
      @else
      <a href="/uploads/${org.kvant.web.Urls.encode(origin.source())}">${page.t("desk.file-line", origin.file(), Long.toString(origin.line()))}</a>
      @endif
    </td>
  </tr>
  @endfor
</tbody>
`)
`)
@endif
