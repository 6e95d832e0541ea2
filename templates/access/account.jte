@param org.kvant.web.Page page
@param org.kvant.web.access.AccountPages.View view
!{var user = view.session().user(); var password = page.form("/account/password");}
!{var factor = page.form("/account/two-factor/change"); var others = page.form("/account/sessions/end");}
@template.layout(page = page, title = page.t("portal.account"), content = @`
    @template.ui.header(title = page.t("portal.account"), subtitle = user.name() + " · " + user.login() + " · " + page.employer())
    <div class="columns">
        @template.ui.panel(title = page.t("signin.password"), content = @`
            @template.ui.form(form = password, submit = page.t("account.change-password"), content = @`
                @template.access.currentPassword(form = password)
                @template.access.newPassword(form = password)
            `)
        `)
        @template.ui.panel(title = page.t("account.two-factor"), actions = @`@template.access.factorTag(page = page, user = user)`, content = @`
            @if(user.totpEnabled())
                <p class="${view.recoveryCodesLeft() < 3 ? "warn" : "muted"}">${page.t("account.recovery-left", view.recoveryCodesLeft())}</p>
                @template.ui.form(form = factor, content = @`
                    @template.access.currentPassword(form = factor)
                    @template.ui.input(form = factor, name = "code", label = page.t("signin.code"), hint = page.t("signin.code-hint"), autocomplete = "one-time-code")
                    <div class="actions">
                        <button class="btn btn-quiet">${page.t("account.renew-recovery")}</button>
                        <button class="btn btn-danger" name="disable" value="on">${page.t("account.disable-totp")}</button>
                    </div>
                `)
            @else
                <p>${page.t("account.two-factor-why")}</p>
                <a class="btn btn-primary" href="/account/two-factor">${page.t("account.set-up")}</a>
            @endif
        `)
        @template.ui.panel(title = page.t("account.sessions"), content = @`
            <ul class="list-unstyled stack">
                @for(var session : view.sessions())
                    <li>
                        <span class="code">${session.address()}</span>
                        @if(session.hash().equals(view.session().hash()))
                            <span class="tag tag-info">${page.t("account.this-session")}</span>
                        @endif
                        <div class="muted">${page.t("account.session-since", page.formats().moment(session.startedAt()))}</div>
                    </li>
                @endfor
            </ul>
            @if(view.sessions().size() > 1)
                @template.ui.form(form = others, submit = page.t("account.end-others"), content = @`
                    @template.access.currentPassword(form = others)
                `)
            @endif
        `)
    </div>
`)
