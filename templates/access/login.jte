@import org.kvant.web.Urls
@param org.kvant.web.Page page
@param org.kvant.web.access.SignInPages.View view
!{var form = page.form(Urls.with("/login", "next", view.next()));}
@template.layout(page = page, title = page.t("signin.title"), content = @`
    <div class="panel panel-body solo">
        <h1>${page.t("signin.title")}</h1>
        <p class="muted">${page.t("signin.tagline")}</p>
        @template.ui.form(form = form, submit = page.t("signin.sign-in"), content = @`
            @template.ui.input(form = form, name = "login", label = page.t("users.login"), autocomplete = "username", autofocus = true)
            @template.ui.input(form = form, name = "password", type = "password", label = page.t("signin.password"), autocomplete = "current-password")
        `)
        <p class="muted small mt-3 mb-0">${page.t("signin.forgotten")}</p>
    </div>
    @if(!view.demoLogins().isEmpty())
        <section class="panel solo">
            <div class="panel-head"><h2>${page.t("signin.demo")}</h2></div>
            @for(var demo : view.demoLogins())
                <form method="post" action="${form.action()}">
                    <input type="hidden" name="_csrf" value="${page.csrfToken()}">
                    <input type="hidden" name="password" value="${demo.password()}">
                    <button class="demo-login" name="login" value="${demo.login()}">
                        <span>${page.t(demo.description())}</span>
                        <span class="code muted">${demo.login()} / ${demo.password()}</span>
                    </button>
                </form>
            @endfor
        </section>
    @endif
`)
