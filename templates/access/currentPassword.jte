@param org.kvant.web.Form form
@template.ui.input(form = form, name = "current", type = "password", label = form.page().t("account.current-password"), autocomplete = "current-password")
