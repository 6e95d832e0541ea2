@import gg.jte.Content
@import java.util.List
@import org.kvant.web.desk.Tab
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<?> view
@param Tab tab
@param Content content
@param String title = null
@param boolean wholeFirm = false
@param boolean caveats = true
<%-- title: of a page beneath the tab. wholeFirm: the page is not about one participant. --%>
!{var header = view.header(); var urls = view.urls(); var heading = title == null ? page.t(tab.label()) : title;}
@template.layout(page = page, title = heading + " · " + page.formats().month(header.month()), assets = List.of("desk.css"), content = @`
<div class="desk-bar">
  <nav class="tabs" aria-label="${page.t("desk.menu")}">
    @for(Tab each : Tab.values())
    <a href="${urls.to(each)}" aria-current="${each != tab ? null : title == null ? "page" : "true"}">${page.t(each.label())}</a>
    @endfor
  </nav>
  <nav class="months" aria-label="${page.t("desk.months")}">
    <a class="btn btn-quiet btn-sm" rel="prev" href="${urls.in(header.month().minusMonths(1)).to(tab)}" aria-label="${page.formats().month(header.month().minusMonths(1))}"><i class="bi bi-chevron-left" aria-hidden="true"></i></a>
    <strong id="month">${page.formats().month(header.month())}</strong>
    <a class="btn btn-quiet btn-sm" rel="next" href="${urls.in(header.month().plusMonths(1)).to(tab)}" aria-label="${page.formats().month(header.month().plusMonths(1))}"><i class="bi bi-chevron-right" aria-hidden="true"></i></a>
  </nav>
</div>
<div class="page-header">
  <h1>${heading}</h1>
  <p class="muted">
    ${header.firm().name()} ·
    ${header.measuredAt() == null ? page.t("desk.no-reports") : page.t("desk.as-of", page.formats().moment(header.measuredAt()))}
    <span id="stage" class="tag ${header.closed() ? "tag-good" : "tag-info"}">${page.t(header.stage().label())}</span>
  </p>
</div>
@if(!wholeFirm && title == null && header.participants().size() > 1)
<nav class="pills" aria-label="${page.t("desk.program")}">
  @for(var participantLabel : header.participants())
  <a href="${urls.of(participantLabel.id()).to(tab)}" aria-current="${participantLabel.id().equals(urls.participant()) ? "true" : null}">${page.t(participantLabel.name())}</a>
  @endfor
</nav>
@elseif(!wholeFirm && title == null)
<p class="back muted mb-0">${page.t(header.participantLabel(urls.participant()).name())}</p>
@elseif(!wholeFirm)
<a class="back" href="${urls.to(tab)}"><i class="bi bi-chevron-left" aria-hidden="true"></i>${page.t(header.participantLabel(urls.participant()).name())}</a>
@endif
@if(header.provisional())
        <div class="notice notice-info">${page.t("desk.provisional-calendar")}</div>
    @endif
    @for(var caveat : header.caveats())
@if(caveats && (wholeFirm || caveat.concerns(urls.participant())))
!{var lack = caveat.lack();}
<div class="notice notice-warn caveat-${lack.kind().code()}">
  ${page.t("desk.caveat." + lack.kind().code(), view.formats().days(lack.dates()), lack.why() == null ? "" : lack.why())}
  @if(wholeFirm && caveat.participants().size() < header.participants().size())
  (${view.formats().participants(caveat.participants())})
  @endif
  @if(lack.why() == null && !header.closed())
  <a href="/uploads">${page.t("desk.upload")}</a>
  @endif
</div>
@endif
@endfor
${content}
`)
