@import org.kvant.web.Urls
@param org.kvant.web.Page page
@param String view
<%-- view: where to go next. --%>
!{var form = page.form(Urls.with("/login/code", "next", view));}
@template.layout(page = page, title = page.t("account.two-factor"), content = @`
    <div class="panel panel-body solo">
        <h1>${page.t("account.two-factor")}</h1>
        @template.ui.form(form = form, submit = page.t("signin.sign-in"), content = @`
            @template.ui.input(form = form, name = "code", label = page.t("signin.code"), hint = page.t("signin.code-hint"), autocomplete = "one-time-code", autofocus = true)
        `)
    </div>
`)
