@import org.kvant.statement.Cover
@import org.kvant.statement.DocumentFormat
@import org.kvant.web.Urls
@import org.kvant.web.monthend.StatementPages
@param org.kvant.web.Page page
@param org.kvant.service.monthend.closing.Register.Sheet sheet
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
    @for(var cover : sheet.payouts())
      <tr data-firm="${cover.firm()}">
        <td><a href="${Urls.with("/reward?month=" + month, "firm", cover.firm())}">${cover.firmName()}</a></td>
        <td>
          @if(cover.draft())
            <span class="tag tag-warn">${page.t("statement.state-draft")}</span>
          @else
            <span class="code text-nowrap">${cover.number()}</span>
          @endif
          @if(!cover.corrects().isEmpty())
            <span class="muted">${page.t("closing.corrects")}</span>
            @for(var earlier : cover.corrects())
              <a class="code text-nowrap" href="${StatementPages.url(month, cover.firm(), earlier.number(), DocumentFormat.PDF)}">${earlier.number()}</a>
            @endfor
          @endif
        </td>
        @template.monthend.sums(page = page, cover = cover)
        <td class="num">@template.monthend.downloads(page = page, month = month, firm = cover.firm(), number = cover.number())</td>
      </tr>
    @endfor
  </tbody>
  <tfoot>
    <tr class="payable">
      <td colspan="2">${page.t("closing.all-firms", sheet.payouts().size())}</td>
      <td class="num wide-only">${formats.money(sheet.sum(Cover::calculated))}</td>
      <td class="num wide-only">${formats.money(sheet.sum(Cover::adjusted))}</td>
      <td class="num" id="payout-total">${formats.money(sheet.sum(Cover::total))}</td>
      <td></td>
    </tr>
  </tfoot>
`)
