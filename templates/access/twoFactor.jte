@param org.kvant.web.Page page
@param org.kvant.web.access.AccountPages.SetupView view
!{var form = page.form("/account/two-factor"); var side = view.code().side();}
@template.layout(page = page, title = page.t("account.two-factor"), content = @`
    <div class="panel panel-body solo stack">
        <h1 class="mb-0">${page.t("account.two-factor")}</h1>
        @if(view.required())
            <div class="notice notice-info">${page.t("account.totp-is-required")}</div>
        @endif
        <div>${page.t("account.scan")}</div>
        <svg class="qr" width="${side * 4}" height="${side * 4}" viewBox="0 0 ${side} ${side}" shape-rendering="crispEdges" role="img" aria-label="${page.t("account.qr-code")}"><path d="${view.code().path()}"/></svg>
        <div class="code" id="totp-secret">${view.secret().replaceAll("(.{4})(?=.)", "$1 ")}</div>
        @template.ui.form(form = form, submit = page.t("account.enable-totp"), content = @`
            <input type="hidden" name="secret" value="${view.secret()}">
            @template.ui.input(form = form, name = "code", label = page.t("account.code-from-app"), autocomplete = "one-time-code", inputmode = "numeric")
            @template.access.currentPassword(form = form)
        `)
    </div>
`)
