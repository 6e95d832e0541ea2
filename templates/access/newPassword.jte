@param org.kvant.web.Form form
!{var page = form.page();}
@template.ui.input(form = form, name = "password", type = "password", label = page.t("account.new-password"), hint = page.t("account.password-hint"), autocomplete = "new-password")
@template.ui.input(form = form, name = "repeat", type = "password", label = page.t("account.repeat-password"), autocomplete = "new-password")
