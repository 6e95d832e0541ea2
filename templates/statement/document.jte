@import org.kvant.statement.DailyGrid
@import org.kvant.statement.PdfFormats
@import org.kvant.statement.Statement
@param PdfFormats formats
@param Statement statement
<%-- The PDF renderer reads XML: every element is closed, and there are no named entities. --%>
!{var summary = statement.summary(); var parts = statement.detail().participants();}
<html lang="${formats.language().code()}">
<head>
  <title>${formats.t(summary.title())} · ${summary.firmName()} · ${formats.formats().month(summary.month())}</title>
  @template.statement.style()
</head>
<body>
  <div class="running-foot">${formats.t(summary.title())} · ${summary.firm()} · ${formats.formats().month(summary.month())}</div>
  <div class="running-page">${formats.t("statement.page")} <span class="page-number"></span> ${formats.t("statement.page-of")} <span class="page-count"></span></div>
  @if(summary.draft())
    <div class="running-mark">${formats.t("statement.draft-mark")}</div>
  @endif
  @template.statement.summary(formats = formats, summary = summary)
  @if(!parts.isEmpty())
    <h2 class="new-page">${formats.t("statement.annex-calculation")}</h2>
    @for(var part : parts)
      <h3>${formats.t("statement.part", part.participant(), part.program())}</h3>
      <p class="small">${formats.t("statement.accounts", String.join(", ", part.accounts()))}</p>
      @template.statement.lines(formats = formats, part = part)
      @template.statement.misses(formats = formats, part = part)
      @template.statement.places(formats = formats, part = part)
    @endfor
    <h2>${formats.t("statement.annex-days")}</h2>
    <p class="small">${formats.t("statement.days-intro")}</p>
    <p class="small">
      @for(var sample : DailyGrid.legend())
        <span class="legend"><span class="sample ${sample.cell().missed() ? "miss" : ""}">${sample.cell().text().strip()}</span> ${formats.t(sample.meaning())}</span>
      @endfor
    </p>
    @for(var part : parts)
      @template.statement.days(formats = formats, part = part)
    @endfor
    <h2>${formats.t("statement.annex-sources")}</h2>
    @template.statement.sources(formats = formats, detail = statement.detail())
    @if(statement.detail().grounds() != null)
        @template.statement.grounds(formats = formats, grounds = statement.detail().grounds())
    @endif
  @endif
</body>
</html>
