<style>
@raw
  @page {
    size: A4;
    margin: 17mm 12mm 17mm 20mm;
    @top-center { content: element(mark); }
    @bottom-left { content: element(foot); }
    @bottom-right { content: element(pages); }
  }
  body { margin: 0; font-family: "text"; font-size: 9pt; line-height: 1.3; word-wrap: break-word; }
  .running-mark { position: running(mark); color: #a01818; font-weight: bold; text-align: center; }
  .running-foot { position: running(foot); color: #555; font-size: 7pt; white-space: nowrap; }
  .running-page { position: running(pages); color: #555; font-size: 7pt; text-align: right; }
  .page-number:before { content: counter(page); }
  .page-count:before { content: counter(pages); }
  h1 { margin: 0; font-size: 14pt; }
  h2 { margin: 18pt 0 6pt; padding-bottom: 2pt; border-bottom: 1pt solid #000; font-size: 11pt; -fs-page-break-min-height: 55mm; }
  h3 { margin: 12pt 0 2pt; font-size: 9.5pt; -fs-page-break-min-height: 40mm; }
  h4 { margin: 8pt 0 3pt; font-size: 8.5pt; -fs-page-break-min-height: 25mm; }
  p { margin: 0 0 4pt; }
  .new-page { page-break-before: always; margin-top: 0; }
  .subtitle { margin-bottom: 10pt; padding-bottom: 5pt; border-bottom: 1.5pt solid #000; font-size: 11pt; }
  .notice { margin-bottom: 10pt; padding: 5pt 7pt 1pt; border: 0.75pt solid #000; }
  .small { color: #444; font-size: 7.5pt; }
  .hash { font-family: "figures"; font-size: 6.5pt; white-space: nowrap; }
  table { width: 100%; border-spacing: 0; table-layout: fixed; }
  td, th { padding: 0; text-align: left; vertical-align: top; }
  tr { page-break-inside: avoid; }
  .parties { margin-bottom: 10pt; }
  .parties td { padding: 2pt 0; }
  .ruled { -fs-table-paginate: paginate; font-size: 7.5pt; }
  .ruled td, .ruled th { padding: 1.5pt 3pt; border-right: 0.4pt solid #777; border-bottom: 0.4pt solid #777; }
  .ruled td:first-child, .ruled th:first-child { border-left: 0.4pt solid #777; }
  .ruled th { border-top: 0.4pt solid #777; background: #eee; vertical-align: middle; }
  .services { font-size: 9pt; }
  .services td, .services th { padding: 4pt; }
  .num { text-align: right; }
  td.num { white-space: nowrap; }
  .strong, .strong td { font-weight: bold; }
  .totals { margin: 4pt 0 8pt; }
  .totals .label { text-align: right; }
.totals td { padding: 2pt 4pt; }
  .words { margin-bottom: 8pt; padding-bottom: 8pt; border-bottom: 1.5pt solid #000; }
  .signatures { margin-top: 18pt; page-break-inside: avoid; }
  .signatures td { padding-right: 10mm; }
  .signatures .rule { margin-top: 24pt; border-top: 0.5pt solid #000; color: #555; font-size: 7pt; text-align: center; }
  .seal { margin-top: 12pt; color: #555; }
  .grid { font-size: 6.5pt; line-height: 1.2; }
  .grid td, .grid th { padding: 0.75pt 2pt; }
  .grid .strip { font-family: "figures"; font-size: 6.4pt; font-weight: normal; white-space: pre; }
  .legend { display: inline-block; margin: 0 8pt 3pt 0; }
  .sample { padding: 0 2pt; border: 0.4pt solid #777; color: #000; font-family: "figures"; font-size: 6.4pt; }
  .miss { background: #d0d0d0; }
  .centred, .centred td, .centred th { text-align: center; }
  .centred td:first-child, .centred th:first-child { text-align: left; }
@endraw
</style>
