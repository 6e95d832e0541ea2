@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<org.kvant.web.desk.ProjectionPage.Course> view
@template.desk.layout(page = page, view = view, tab = org.kvant.web.desk.Tab.PROJECTION, title = page.t("desk.course"), content = @`
<div class="panel panel-body">@template.desk.course(page = page, view = view)</div>
`)
