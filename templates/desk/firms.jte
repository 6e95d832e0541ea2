@param org.kvant.web.Page page
@param java.util.List<org.kvant.store.access.Firm> view
@template.layout(page = page, title = page.t("desk.choose-firm"), assets = java.util.List.of("desk.css"), content = @`
@template.ui.header(title = page.t("desk.choose-firm"))
@if(view.isEmpty())
<div class="panel">@template.ui.empty(title = page.t("desk.no-firms"))</div>
@else
<div class="pills">
  @for(var firm : view)
  <a href="${page.urlWith("firm", firm.id())}">${firm.name()}</a>
  @endfor
</div>
@endif
`)
