@import java.util.List
@param org.kvant.web.Page page
@param org.kvant.web.monthend.StatementPages.View view
!{var formats = page.formats(); var withVat = view.rows().stream().anyMatch(row -> row.summary() != null && row.summary().vat() != null);}
@template.layout(page = page, title = page.t("statement.menu"), assets = List.of("monthend.css"), content = @`
  @template.ui.header(title = page.t("statement.menu"), subtitle = page.t("statement.list-hint"), actions = @`@template.ui.exports(page = page)`)
  @template.monthend.tabs(page = page, current = "statements")
  <div class="panel">
    @if(view.rows().isEmpty())
      @template.ui.empty(icon = "file-earmark-text", title = page.t("statement.none"), hint = page.t("statement.none-hint"))
    @else
      @template.ui.table(label = page.t("statement.menu"), content = @`
        <thead>
          <tr>
            <th>${page.t("statement.month")}</th>
            <th>${page.t("statement.document")}</th>
            <th class="num wide-only">${page.t("statement.calculated")}</th>
            <th class="num wide-only">${page.t("statement.adjustments")}</th>
            @if(withVat)<th class="num">${page.t("billing.vat")}</th>@endif
            <th class="num">${page.t("statement.total")}</th>
            <th class="num">${page.t("statement.download")}</th>
          </tr>
        </thead>
        <tbody>
          @for(var row : view.rows())
            !{var summary = row.summary();}
            <tr class="${row.superseded() ? "superseded" : null}">
              <td><a href="/reward?month=${row.month().toString()}">${formats.month(row.month())}</a></td>
              <td>
                <span class="tag ${row.number() == null ? "tag-warn" : row.superseded() ? "" : "tag-good"}">${page.t(row.state())}</span>
                @if(row.number() != null)
                  <a class="code text-nowrap statement" href="${org.kvant.web.monthend.PaymentPages.url(row.number())}">${row.number()}</a>
                  @if(row.settlement().state() != org.kvant.service.monthend.statement.Settlement.State.SUPERSEDED)@template.monthend.paymentState(page = page, settlement = row.settlement())@endif
                @endif
              </td>
              @if(summary == null)
                <td class="wide-only" colspan="2"></td>
                @if(withVat)<td></td>@endif
                <td class="num muted">${page.t("statement.see-draft")}</td>
              @else
                @template.monthend.sums(page = page, summary = summary, withVat = withVat)
              @endif
              <td class="num">@template.monthend.downloads(page = page, month = row.month(), number = row.number())</td>
            </tr>
          @endfor
        </tbody>
      `)
    @endif
  </div>
  @template.ui.panel(title = page.t("billing.own-details"), content = @`
    @template.monthend.party(page = page, details = view.details())
    <p class="muted mt-2">${page.t("billing.own-details-hint")}</p>
  `)
`)
