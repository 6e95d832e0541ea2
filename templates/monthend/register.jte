@import org.kvant.statement.StatementSummary
@import org.kvant.statement.DocumentFormat
@import org.kvant.web.Urls
@import org.kvant.web.monthend.StatementPages
@param org.kvant.web.Page page
@param org.kvant.service.monthend.closing.ClosingSheets.Sheet sheet
!{var month = sheet.summary().month(); var formats = page.formats();}
@template.ui.table(label = page.t("closing.register"), content = @`
  <thead>
    <tr>
      <th>${page.t("closing.firm")}</th>
      <th>${page.t("statement.number")}</th>
      <th class="num wide-only">${page.t("statement.calculated")}</th>
      <th class="num wide-only">${page.t("statement.adjustments")}</th>
      <th class="num">${page.t("statement.total")}</th>
      <th class="num">${page.t("statement.download")}</th>
    </tr>
  </thead>
  <tbody>
    @for(var summary : sheet.payouts())
      <tr data-firm="${summary.firm()}">
        <td><a href="${Urls.with("/reward?month=" + month, "firm", summary.firm())}">${summary.firmName()}</a></td>
        <td>
          @if(summary.draft())
            <span class="tag tag-warn">${page.t("statement.state-draft")}</span>
          @else
            <span class="code text-nowrap">${summary.number()}</span>
          @endif
          @if(!summary.corrects().isEmpty())
            <span class="muted">${page.t("closing.corrects")}</span>
            @for(var earlier : summary.corrects())
              <a class="code text-nowrap" href="${StatementPages.url(month, summary.firm(), earlier.number(), DocumentFormat.PDF)}">${earlier.number()}</a>
            @endfor
          @endif
        </td>
        @template.monthend.sums(page = page, summary = summary)
        <td class="num">@template.monthend.downloads(page = page, month = month, firm = summary.firm(), number = summary.number())</td>
      </tr>
    @endfor
  </tbody>
  <tfoot>
    <tr class="payable">
      <td colspan="2">${page.t("closing.all-firms", sheet.payouts().size())}</td>
      <td class="num wide-only">${formats.money(sheet.sum(StatementSummary::calculated))}</td>
      <td class="num wide-only">${formats.money(sheet.sum(StatementSummary::adjusted))}</td>
      <td class="num" id="payout-total">${formats.money(sheet.sum(StatementSummary::total))}</td>
      <td></td>
    </tr>
  </tfoot>
`)
