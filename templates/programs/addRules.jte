@import org.kvant.program.edit.RuleEdits
@import org.kvant.web.Choice
@param org.kvant.web.Page page
@param org.kvant.web.programs.DraftPages.FormView view
!{var header = view.header(); var payment = page.form(header.url("/payments/add")); var quantum = page.form(header.url("/quanta/add"));}
<div class="columns">
  <div id="add-payment">
    @template.ui.panel(title = page.t("drafts.add-payment"), content = @`
      @template.ui.form(form = payment, submit = page.t("drafts.add"), content = @`
        <input type="hidden" name="revision" value="${header.draft().revision()}">
        @template.ui.select(form = payment, name = "kind", label = page.t("drafts.payment-kind"), choices = RuleEdits.PAYMENT_KINDS.stream().map(kind -> new Choice(kind, page.t("terms." + kind))).toList())
        @template.ui.input(form = payment, name = "clause", label = page.t("drafts.clause"))
        @template.ui.input(form = payment, name = "instruments", label = page.t("enrolment.instruments"), hint = page.t("drafts.payment-instruments"), required = false)
      `)
    `)
  </div>
  <div id="add-quantum">
    @template.ui.panel(title = page.t("drafts.add-quantum"), content = @`
      @template.ui.form(form = quantum, submit = page.t("drafts.add"), content = @`
        <input type="hidden" name="revision" value="${header.draft().revision()}">
        @template.ui.input(form = quantum, name = "number", inputmode = "numeric", label = page.t("drafts.quantum-number"))
        @template.ui.input(form = quantum, name = "hours", label = page.t("program.schedules"), hint = page.t("drafts.hours-hint"))
        @template.ui.checkbox(form = quantum, name = "weekend", label = page.t("drafts.weekend"))
        @template.ui.select(form = quantum, name = "like", label = page.t("drafts.like-quantum"), hint = page.t("drafts.like-quantum-hint"), choices = view.quanta())
      `)
    `)
  </div>
</div>
