@import java.util.List
@import org.kvant.store.monthend.Dispute
@param org.kvant.web.Page page
@param List<org.kvant.service.monthend.dispute.Disputes.Listed> view
!{var admin = page.actor().isAdmin();}
@template.layout(page = page, title = page.t("dispute.title"), assets = List.of("monthend.css"), content = @`
  @template.ui.header(title = page.t("dispute.title"), subtitle = page.t(admin ? "dispute.hint-admin" : "dispute.hint-firm"), actions = @`@template.ui.exports(page = page)`)
  @if(!admin)
    @template.monthend.tabs(page = page, current = "disputes")
  @endif
  @template.ui.search(page = page)
  <div class="panel">
    @if(view.isEmpty() && !page.search().typed().isEmpty())
      @template.ui.empty(icon = "search", title = page.t("portal.no-match"))
    @elseif(view.isEmpty())
      @template.ui.empty(icon = "chat-left-text", title = page.t("dispute.none"), content = @`
        @if(!admin)
          <a href="/compliance">${page.t("dispute.find-obligation")}</a>
        @endif
      `)
    @else
      @template.ui.table(label = page.t("dispute.title"), content = @`
        <thead>
          <tr>
            <th class="num wide-only">${page.t("statement.row")}</th>
            <th>${page.t("dispute.obligation")}</th>
            <th>${page.t(admin ? "closing.firm" : "statement.participant")}</th>
            <th>${page.t("statement.state")}</th>
            <th class="wide-only">${page.t("dispute.last-message")}</th>
            <th class="num wide-only">${page.t("dispute.updated")}</th>
          </tr>
        </thead>
        <tbody>
          @for(var row : view)
            !{var dispute = row.dispute();}
            <tr>
              <td class="num wide-only">${dispute.id()}</td>
              <td><a href="/disputes/${dispute.id()}">${page.t(Dispute.describe(dispute.subject()))}</a></td>
              <td>${admin ? row.firmName() : dispute.subject().participant()}</td>
              <td>@template.monthend.disputeState(page = page, dispute = dispute)</td>
              <td class="wide-only muted excerpt">${dispute.last().text()}</td>
              <td class="num wide-only">${page.formats().moment(dispute.last().madeAt())}</td>
            </tr>
          @endfor
        </tbody>
      `)
    @endif
  </div>
`)
