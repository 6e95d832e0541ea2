@import org.kvant.service.monthend.closing.Check.Verdict
@import org.kvant.statement.StatementSummary
@import org.kvant.statement.Wording
@import org.kvant.web.monthend.ClosingPages
@param org.kvant.web.Page page
@param org.kvant.service.monthend.closing.ClosingSheets.Sheet sheet
!{var month = sheet.summary().month(); var total = page.formats().money(sheet.sum(StatementSummary::payable));}
<div class="with-aside">
  @template.ui.panel(title = page.t("closing.checklist"), flush = true, content = @`
    <ul class="checklist">
      @for(var check : sheet.checks())
        !{var remedy = ClosingPages.remedy(check, month);}
        <li id="check-${check.topic().code()}">
          <span class="tag ${check.blocks() ? "tag-bad" : check.verdict() == Verdict.WARNS ? "tag-warn" : check.verdict() == Verdict.NOTES ? "tag-info" : "tag-good"}">${page.t(check.verdict().label())}</span>
          <div>
            @if(check.verdict() == Verdict.CLEAR || remedy == null)
              ${page.t(check.summary())}
            @else
              <a href="${remedy}">${page.t(check.summary())}</a>
            @endif
            @if(!check.findings().isEmpty())
              <details open="${check.findings().size() <= 5 || check.topic() == org.kvant.service.monthend.closing.Check.Topic.ADJUSTMENTS}">
                <summary class="muted">${page.t("closing.findings")}</summary>
                <ul>
                  @for(var finding : check.findings())
                    <li>${page.t(finding)}</li>
                  @endfor
                </ul>
              </details>
            @endif
          </div>
        </li>
      @endfor
    </ul>
  `)
  @template.ui.panel(title = page.t("closing.close"), content = @`
    @template.ui.form(form = page.form("/admin/months/" + month + "/close"), confirm = page.t("closing.confirm", Wording.month(month), total), content = @`
      <div>
        <p class="eyebrow">${page.t("closing.would-pay", sheet.payouts().size())}</p>
        <span class="figure">${total}</span>
      </div>
      <p class="muted m-0">${page.t(sheet.closable() ? "closing.close-hint" : "closing.blocked-hint")}</p>
      <div><button id="close-month" class="btn btn-primary" disabled="${!sheet.closable()}">${page.t("closing.close-button")}</button></div>
    `)
  `)
</div>
