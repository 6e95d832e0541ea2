@import java.util.List
@import org.kvant.store.monthend.Dispute
@import org.kvant.web.monthend.DisputePages
@param org.kvant.web.Page page
@param org.kvant.service.monthend.dispute.DisputedObligations.Facts view
!{var form = page.form(DisputePages.about("/disputes/new", view.subject()));}
@template.layout(page = page, title = page.t("dispute.new"), assets = List.of("monthend.css"), content = @`
  @template.ui.header(title = page.t("dispute.new"), subtitle = page.t(Dispute.describe(view.subject())), backHref = "/disputes", backLabel = page.t("dispute.title"))
  <div class="with-aside">
    <div class="panel panel-body">
      @template.ui.form(form = form, multipart = true, submit = page.t("dispute.send"), content = @`
        @template.ui.textarea(form = form, name = "text", rows = 6, label = page.t("dispute.what-is-wrong"), hint = page.t("dispute.what-is-wrong-hint"))
        @template.monthend.attach(form = form)
      `)
    </div>
    @template.monthend.facts(page = page, facts = view)
  </div>
`)
