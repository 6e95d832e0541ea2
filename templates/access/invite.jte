@param org.kvant.web.Form form
@param java.util.List<org.kvant.web.Choice> firms = null
!{var page = form.page();}
@template.ui.panel(title = page.t("users.invite-title"), content = @`
    @template.ui.form(form = form, submit = page.t("users.invite"), content = @`
        @if(firms != null)
            @template.ui.select(form = form, name = "firm", label = page.t("users.firm"), choices = firms)
        @endif
        @template.ui.input(form = form, name = "name", label = page.t("users.name"))
        @template.ui.input(form = form, name = "login", label = page.t("users.login"), hint = page.t("users.login-hint"))
        @if(page.canMail())
            @template.ui.input(form = form, name = "email", type = "email", label = page.t("notice.invite-email"), required = false)
        @endif
        @template.ui.checkbox(form = form, name = "read-only", label = page.t("users.read-only-box"))
    @template.ui.checkbox(form = form, name = "totp", label = page.t("users.require-totp"))
    `)
`)
