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
            @template.monthend.outcome(page = page, dispute = dispute, step = step)
          </li>
        @endfor
      </ol>
      @if(page.actor().isAdmin())
        @template.monthend.decision(page = page, view = view)
      @else
        !{var form = page.form("/disputes/" + dispute.id() + "/reply");}
        <div class="panel panel-body">
          @template.ui.form(form = form, multipart = true, submit = page.t("dispute.send"), content = @`
            @template.ui.textarea(form = form, name = "text", label = page.t("dispute.add"), hint = dispute.open() ? null : page.t("dispute.reopens"))
            @template.monthend.attach(form = form)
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
