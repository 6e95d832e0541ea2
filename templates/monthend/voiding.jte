@param org.kvant.web.Form form
!{var page = form.page();}
@if(!form.barred())
  <details class="voiding" open="${form.refused()}">
    <summary>${page.t("adjustment.void")}</summary>
    @template.ui.form(form = form, submit = page.t("adjustment.void"), content = @`
      @template.ui.input(form = form, name = "reason", label = page.t("adjustment.void-reason"))
    `)
  </details>
@endif
