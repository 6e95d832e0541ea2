@import org.kvant.store.monthend.Dispute.Kind
@param org.kvant.web.Page page
@param org.kvant.store.monthend.Dispute dispute
@param org.kvant.service.monthend.dispute.Steps.Step step
<%-- What one message of a dispute did, and its file. --%>
!{var kind = step.entry().kind(); var file = step.attachment(); var sum = step.amount() == null ? null : (step.amount().signum() > 0 ? "+" : "") + page.formats().money(step.amount());}
@if(file != null)
  <p class="typed"><a class="attachment" href="/disputes/${dispute.id()}/files/${file.entry()}"><i class="bi bi-paperclip" aria-hidden="true"></i>${file.name()}</a> <span class="muted">${page.t("upload.kilobytes", (file.bytes() + 1023) / 1024)}</span></p>
@endif
@if(kind == Kind.REJECTION)
  <p><span class="tag tag-bad">${page.t("dispute.state.rejection")}</span></p>
@elseif(kind == Kind.VOID)
  <p><span class="tag tag-warn text-wrap">${sum == null ? page.t("dispute.excuse-voided") : page.t("dispute.adjustment-voided", sum)}</span></p>
@elseif(kind == Kind.EXCUSE || sum != null)
  <p class="actions">
    @if(kind == Kind.EXCUSE)
      <span class="tag ${step.voided() ? "voided" : "tag-good"}">${page.t("dispute.state.excuse")}</span>
    @endif
    @if(sum != null)
      <span class="tag ${step.voided() ? "voided" : "tag-info"}">${page.t("dispute.adjusted-by", sum)}</span>
    @endif
    @if(step.statement() != null)
      <a href="${org.kvant.web.monthend.PaymentPages.url(step.statement())}">${page.t("statement.title", step.statement())}</a>
    @elseif(sum != null && !step.voided() && page.actor().isAdmin() && !page.readOnly())
      <a class="to-void" href="${org.kvant.service.monthend.adjustment.Adjustments.url(dispute.month())}">${page.t("adjustment.void")}</a>
    @endif
  </p>
@endif
