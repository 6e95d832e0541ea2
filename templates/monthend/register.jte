@import org.kvant.statement.StatementSummary

@import org.kvant.web.Urls
@import org.kvant.web.monthend.PaymentPages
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
      @if(sheet.vat() != null)<th class="num">${page.t("billing.vat")}</th>@endif
      <th class="num">${page.t("statement.total")}</th>
      <th class="num">${page.t("statement.download")}</th>
    </tr>
  </thead>
  <tbody>
    @for(var summary : sheet.payouts())
      !{var details = summary.stated().firm();}
      @if(page.search().matches(summary.firmName(), summary.firm(), String.valueOf(summary.number()), details == null ? "" : details.text()))
      <tr data-firm="${summary.firm()}">
        <td>
          <a href="${Urls.with("/reward?month=" + month, "firm", summary.firm())}">${summary.firmName()}</a>
          @if(details != null)<div class="muted small">${page.t(details.taxIds())}</div>@endif
        </td>
        <td>
          @if(summary.draft())
            <span class="tag tag-warn">${page.t("statement.state-draft")}</span>
          @else
            <a class="code text-nowrap statement" href="${PaymentPages.url(summary.number())}">${summary.number()}</a>
            @template.monthend.paymentState(page = page, settlement = sheet.settlement(summary).orElseThrow())
          @endif
          @if(!summary.corrects().isEmpty())
            <span class="muted">${page.t("closing.corrects")}</span>
            @for(var earlier : summary.corrects())
              <a class="code text-nowrap" href="${PaymentPages.url(earlier.number())}">${earlier.number()}</a>
            @endfor
          @endif
        </td>
        @template.monthend.sums(page = page, summary = summary, withVat = sheet.vat() != null)
        <td class="num">@template.monthend.downloads(page = page, month = month, firm = summary.firm(), number = summary.number())</td>
      </tr>
      @endif
    @endfor
  </tbody>
  <tfoot>
    <tr class="payable">
      <td colspan="2">${page.t("closing.all-firms", sheet.payouts().size())}</td>
      <td class="num wide-only">${formats.money(sheet.sum(StatementSummary::calculated))}</td>
      <td class="num wide-only">${formats.money(sheet.sum(StatementSummary::adjusted))}</td>
      @if(sheet.vat() != null)<td class="num">${formats.money(sheet.vat())}</td>@endif
      <td class="num" id="payout-total">${formats.money(sheet.sum(StatementSummary::payable))}</td>
      <td></td>
    </tr>
  </tfoot>
`)
