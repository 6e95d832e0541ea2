@param org.kvant.web.Page page
@param org.kvant.web.access.WelcomePages.View view
!{var form = page.form(view.action()); var title = view.user() == null ? page.t("users.first-admin") : page.t("users.choose-password");}
@template.layout(page = page, title = title, content = @`
    <div class="panel panel-body solo">
        <h1>${title}</h1>
        @template.ui.form(form = form, submit = page.t("portal.save"), content = @`
            @if(view.user() == null)
                @template.ui.input(form = form, name = "name", label = page.t("users.name"), autocomplete = "name")
                @template.ui.input(form = form, name = "login", label = page.t("users.login"), hint = page.t("users.login-hint"), autocomplete = "username")
            @else
                <label class="form-label">
                    ${page.t("users.login")}
                    <input class="form-control-plaintext" value="${view.user().login()}" autocomplete="username" readonly>
                </label>
            @endif
            @template.access.newPassword(form = form)
        `)
    </div>
`)
