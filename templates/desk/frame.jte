@import gg.jte.Content
@import java.util.List
@import org.kvant.web.desk.Tab
@param org.kvant.web.Page page
@param org.kvant.web.desk.Shown<?> view
@param Tab tab
@param Content content
@param String title = null
@param boolean wholeFirm = false
@param boolean caveats = true
<%-- title: of a page beneath the tab. wholeFirm: the page is not about one participant. --%>
!{var frame = view.frame(); var links = view.links(); var heading = title == null ? page.t(tab.label()) : title;}
@template.layout(page = page, title = heading + " · " + page.formats().month(frame.month()), assets = List.of("desk.css"), content = @`
<div class="desk-bar">
  <nav class="tabs" aria-label="${page.t("desk.menu")}">
    @for(Tab each : Tab.values())
    <a href="${links.to(each)}" aria-current="${each != tab ? null : title == null ? "page" : "true"}">${page.t(each.label())}</a>
    @endfor
  </nav>
  <nav class="months" aria-label="${page.t("desk.months")}">
    <a class="btn btn-quiet btn-sm" rel="prev" href="${links.in(frame.month().minusMonths(1)).to(tab)}" aria-label="${page.formats().month(frame.month().minusMonths(1))}"><i class="bi bi-chevron-left" aria-hidden="true"></i></a>
    <strong id="month">${page.formats().month(frame.month())}</strong>
    <a class="btn btn-quiet btn-sm" rel="next" href="${links.in(frame.month().plusMonths(1)).to(tab)}" aria-label="${page.formats().month(frame.month().plusMonths(1))}"><i class="bi bi-chevron-right" aria-hidden="true"></i></a>
  </nav>
</div>
<div class="page-header">
  <h1>${heading}</h1>
  <p class="muted">
    ${frame.firm().name()} ·
    ${frame.measuredAt() == null ? page.t("desk.no-reports") : page.t("desk.as-of", page.formats().moment(frame.measuredAt()))}
    <span id="stage" class="tag ${frame.closed() ? "tag-good" : "tag-info"}">${page.t(frame.stage().label())}</span>
  </p>
</div>
@if(!wholeFirm && title == null && frame.seats().size() > 1)
<nav class="pills" aria-label="${page.t("desk.program")}">
  @for(var seat : frame.seats())
  <a href="${links.of(seat.id()).to(tab)}" aria-current="${seat.id().equals(links.participant()) ? "true" : null}">${page.t(seat.name())}</a>
  @endfor
</nav>
@elseif(!wholeFirm && title == null)
<p class="back muted mb-0">${page.t(frame.seat(links.participant()).name())}</p>
@elseif(!wholeFirm)
<a class="back" href="${links.to(tab)}"><i class="bi bi-chevron-left" aria-hidden="true"></i>${page.t(frame.seat(links.participant()).name())}</a>
@endif
@for(var caveat : frame.caveats())
@if(caveats && (wholeFirm || caveat.concerns(links.participant())))
!{var lack = caveat.lack();}
<div class="notice notice-warn caveat-${lack.kind().code()}">
  ${page.t("desk.caveat." + lack.kind().code(), view.show().days(lack.dates()), lack.why() == null ? "" : lack.why())}
  @if(wholeFirm && caveat.seats().size() < frame.seats().size())
  (${view.show().seats(caveat.seats())})
  @endif
  @if(lack.why() == null && !frame.closed())
  <a href="/uploads">${page.t("desk.upload")}</a>
  @endif
</div>
@endif
@endfor
${content}
`)
