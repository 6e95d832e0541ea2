@import java.util.List
@param org.kvant.web.Page page
@param org.kvant.service.monthend.closing.ClosingSheets.Sheet view
!{var month = view.summary().month(); var close = view.summary().close(); var formats = page.formats(); var url = "/admin/months/" + month;}
@template.layout(page = page, title = formats.month(month), assets = List.of("monthend.css", "trust.css"), content = @`
  @template.ui.header(title = formats.month(month), backHref = "/admin/months", backLabel = page.t("closing.title"),
      subtitle = close == null ? null : page.t("closing.closed-by", formats.moment(close.closedAt()), close.closedBy()),
      actions = @`
    @template.monthend.stage(page = page, stage = view.summary().stage())
    <a id="corrections" class="btn btn-quiet btn-sm" href="${url}/corrections">${page.t("adjustment.title")}</a>
  `)
  <div id="month-sheet" class="stack" hx-get="${view.waitsForJobs() ? url : null}" hx-trigger="${view.waitsForJobs() ? "load delay:2s" : null}" hx-select="#month-sheet" hx-swap="outerHTML">
    @if(close == null)
      @template.monthend.checklist(page = page, sheet = view)
    @endif
    @if(view.review() != null)
            @template.trust.doubts(page = page, review = view.review(), month = month, names = view::firmName, deciding = close == null)
            @if(!view.review().backings().isEmpty())@template.trust.backings(page = page, review = view.review(), names = view::firmName)@endif
        @endif
        @template.ui.panel(title = page.t(close == null ? "closing.register-draft" : "closing.register"), flush = true, actions = @`
      <a class="btn btn-quiet btn-sm" href="${url}?table=participants&export=xlsx">${page.t("closing.by-participant")}</a>
      @template.ui.exports(page = page)
    `, content = @`
      @if(view.payouts().isEmpty())
        @template.ui.empty(icon = "cash-stack", title = page.t("closing.no-payouts"))
      @else
        @if(view.payouts().size() > 10 || !page.search().typed().isEmpty())
          <div class="panel-body">@template.ui.search(page = page)</div>
        @endif
        @template.monthend.register(page = page, sheet = view)
      @endif
    `)
  </div>
`)
