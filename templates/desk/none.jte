@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<org.kvant.web.desk.Tab> view
@template.desk.layout(page = page, view = view, tab = view.body(), wholeFirm = true, content = @`
<div class="panel">
  @template.ui.empty(icon = "calendar3", title = page.t("desk.none"), hint = page.t("desk.none-hint"), content = @`
  <a class="btn btn-quiet" href="${page.actor().isAdmin() ? "/admin/enrolments" : "/enrolments"}">${page.t("desk.enrolments")}</a>
  `)
</div>
`)
