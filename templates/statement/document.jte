@import org.kvant.statement.DailyGrid
@import org.kvant.statement.Paper
@import org.kvant.statement.Statement
@param Paper paper
@param Statement statement
<%-- The PDF renderer reads XML: every element is closed, and there are no named entities. --%>
!{var cover = statement.cover(); var parts = statement.detail().participants();}
<html lang="${paper.language().code()}">
<head>
  <title>${paper.t(cover.title())} · ${cover.firmName()} · ${paper.formats().month(cover.month())}</title>
  @template.statement.style()
</head>
<body>
  <div class="running-foot">${paper.t(cover.title())} · ${cover.firm()} · ${paper.formats().month(cover.month())}</div>
  <div class="running-page">${paper.t("statement.page")} <span class="page-number"></span> ${paper.t("statement.page-of")} <span class="page-count"></span></div>
  @if(cover.draft())
    <div class="running-mark">${paper.t("statement.draft-mark")}</div>
  @endif
  @template.statement.cover(paper = paper, cover = cover)
  @if(!parts.isEmpty())
    <h2 class="new-page">${paper.t("statement.annex-calculation")}</h2>
    @for(var part : parts)
      <h3>${paper.t("statement.part", part.participant(), part.program())}</h3>
      <p class="small">${paper.t("statement.accounts", String.join(", ", part.accounts()))}</p>
      @template.statement.lines(paper = paper, part = part)
      @template.statement.misses(paper = paper, part = part)
      @template.statement.places(paper = paper, part = part)
    @endfor
    <h2>${paper.t("statement.annex-days")}</h2>
    <p class="small">${paper.t("statement.days-intro")}</p>
    <p class="small">
      @for(var sample : DailyGrid.legend())
        <span class="legend"><span class="sample ${sample.cell().missed() ? "miss" : ""}">${sample.cell().text().strip()}</span> ${paper.t(sample.meaning())}</span>
      @endfor
    </p>
    @for(var part : parts)
      @template.statement.days(paper = paper, part = part)
    @endfor
    <h2>${paper.t("statement.annex-sources")}</h2>
    @template.statement.sources(paper = paper, detail = statement.detail())
    @if(statement.detail().grounds() != null)
        @template.statement.grounds(paper = paper, grounds = statement.detail().grounds())
    @endif
  @endif
</body>
</html>
