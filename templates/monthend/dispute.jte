@import java.util.List
@import org.kvant.statement.DocumentFormat
@import org.kvant.store.monthend.Dispute
@import org.kvant.web.monthend.StatementPages
@param org.kvant.web.Page page
@param org.kvant.web.monthend.DisputePages.CaseView view
!{var found = view.found(); var dispute = found.dispute(); var title = page.t("dispute.numbered", dispute.number());}
@template.layout(page = page, title = title, assets = List.of("monthend.css"), content = @`
  @template.ui.header(title = title, subtitle = found.firmName() + " · " + page.t(Dispute.describe(dispute.subject())), backHref = "/disputes", backLabel = page.t("dispute.title"),
      actions = @`@template.monthend.disputeState(page = page, dispute = dispute)`)
  <div class="with-aside">
    <div class="stack">
      <ol class="panel thread">
        @for(var step : found.steps())
          !{var entry = step.entry(); var byFirm = entry.kind() == Dispute.Kind.CLAIM;}
          <li class="${byFirm ? null : "by-exchange"}">
            <strong>${byFirm ? found.firmName() : page.t("portal.exchange")}</strong>
            <span class="muted">${byFirm || page.actor().isAdmin() ? page.t(entry.madeBy()) + " · " : ""}${page.formats().moment(entry.madeAt())}</span>
            <p class="typed">${entry.text()}</p>
            @if(entry.kind() == Dispute.Kind.EXCUSE || step.amount() != null)
              <p class="actions">
                @if(entry.kind() == Dispute.Kind.EXCUSE)
                  <span class="tag tag-good">${page.t("dispute.state.excuse")}</span>
                @endif
                @if(step.amount() != null)
                  <span class="tag tag-info">${page.t("dispute.adjusted-by", (step.amount().signum() > 0 ? "+" : "") + page.formats().money(step.amount()))}</span>
                @endif
                @if(step.statement() != null)
                  <a href="${StatementPages.url(dispute.month(), dispute.firm(), step.statement(), DocumentFormat.PDF)}">${page.t("statement.title", step.statement())}</a>
                @endif
              </p>
            @endif
          </li>
        @endfor
      </ol>
      @if(page.actor().isAdmin())
        @template.monthend.decision(page = page, view = view)
      @else
        !{var form = page.form("/disputes/" + dispute.id() + "/reply");}
        <div class="panel panel-body">
          @template.ui.form(form = form, submit = page.t("dispute.send"), content = @`
            @template.ui.textarea(form = form, name = "text", label = page.t("dispute.add"), hint = dispute.open() ? null : page.t("dispute.reopens"))
          `)
        </div>
      @endif
    </div>
    @if(found.facts() == null)
      <p class="notice">${page.t("dispute.lifted")}</p>
    @else
      @template.monthend.facts(page = page, facts = found.facts(), firm = page.actor().isAdmin() ? dispute.firm() : null)
    @endif
  </div>
`)
