@import java.util.List
@import org.kvant.service.approval.Approvals
@import org.kvant.store.approval.Approval
@param org.kvant.web.Page page
@param Approvals.Listed view
!{var formats = page.formats();}
@template.layout(page = page, title = page.t("approval.title"), assets = List.of("monthend.css"), content = @`
  @template.ui.header(title = page.t("approval.title"), subtitle = page.t("approval.about"))
  @template.monthend.officeTabs(page = page, path = Approvals.PATH)
  <div class="with-aside">
    <div class="stack">
      @if(view.waiting().isEmpty())
        <div class="panel">@template.ui.empty(icon = "person-check", title = page.t("approval.none"))</div>
      @else
        <ul class="panel thread" id="waiting">
          @for(var approval : view.waiting())
            !{var mayApprove = Approvals.mayApprove(page.actor(), approval); var summary = page.t(approval.summary());}
            <li class="stack">
              <strong class="typed">${summary}</strong>
              <span class="muted">${page.t(approval.askedBy())} · ${formats.moment(approval.askedAt())}@if(!mayApprove) · ${page.t("approval.own")}@endif</span>
              <div class="actions">
                @if(mayApprove && !page.readOnly())
                  @template.ui.form(form = page.form(approval.form().action()), confirm = page.t("approval.approve-confirm", summary), content = @`
                    @template.ui.hidden(fields = approval.form().fields())
                    <button class="btn btn-primary btn-sm approve">${page.t("approval.approve")}</button>
                  `)
                @endif
                @template.ui.button(page = page, action = Approvals.PATH + "/" + approval.id() + "/decline", label = page.t(mayApprove ? "approval.decline" : "approval.withdraw-own"))
                <a href="${approval.link()}">${page.t("approval.look")}</a>
              </div>
            </li>
          @endfor
        </ul>
      @endif
      @if(!view.settled().isEmpty())
        @template.ui.panel(title = page.t("approval.earlier"), flush = true, content = @`
          @template.ui.table(label = page.t("approval.earlier"), content = @`
            <thead><tr><th>${page.t("approval.what")}</th><th>${page.t("approval.asked-by")}</th><th>${page.t("statement.state")}</th><th>${page.t("approval.settled-by")}</th></tr></thead>
            <tbody id="settled">
              @for(var approval : view.settled())
                <tr>
                  <td class="typed">${page.t(approval.summary())}</td>
                  <td>${page.t(approval.askedBy())}</td>
                  <td><span class="tag ${approval.state() == Approval.State.APPROVED ? "tag-good" : ""}">${page.t(approval.state().label())}</span></td>
                  <td>${page.t(approval.settledBy())} <span class="muted text-nowrap">${formats.moment(approval.settledAt())}</span></td>
                </tr>
              @endfor
            </tbody>
          `)
        `)
      @endif
    </div>
    @template.ui.panel(title = page.t("approval.rule"), actions = @`<span class="tag ${view.required() ? "tag-good" : ""}">${page.t(view.required() ? "approval.on" : "approval.off")}</span>`, content = @`
      <p class="muted">${page.t(view.required() ? "approval.on-hint" : "approval.off-hint")}</p>
      @template.ui.button(page = page, action = Approvals.PATH + "/rule?required=" + !view.required(), label = page.t(view.required() ? "approval.switch-off" : "approval.switch-on"), kind = "btn-quiet rule", confirm = view.required() ? null : page.t("approval.switch-on-confirm"))
    `)
  </div>
`)
