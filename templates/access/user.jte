@import org.kvant.web.Urls
@param org.kvant.web.Page page
@param org.kvant.store.access.User view
!{var url = "/admin/users/" + view.id(); var form = page.form(url + "/name"); var oneself = page.actor().id() == view.id();}
@template.layout(page = page, title = view.login(), content = @`
    @template.ui.header(title = view.login(), backHref = "/admin/users", backLabel = page.t("users.title"), actions = @`
        <a class="btn btn-quiet btn-sm" href="${Urls.with("/admin/audit", "q", view.login())}">${page.t("audit.title")}</a>
    `)
    <div class="columns">
        @template.ui.panel(title = page.t("users.details"), content = @`
            <dl class="facts mb-3">
                <dt>${page.t("users.firm")}</dt>
                <dd>@template.access.employer(page = page, firm = view.firm())</dd>
            </dl>
            @template.ui.form(form = form, submit = page.t("portal.save"), content = @`
                @template.ui.input(form = form, name = "name", label = page.t("users.name"), value = view.name())
            `)
        `)
        @template.ui.panel(title = page.t("users.access"), actions = @`@template.access.statusTag(page = page, user = view)`, content = @`
            @if(oneself)
                <a href="/account">${page.t("portal.account")}</a>
            @elseif(view.disabled())
                @template.ui.button(page = page, action = url + "/enable", label = page.t("users.enable"))
            @else
                <p class="muted">${page.t("users.access-hint")}</p>
                <div class="actions">
                    @template.ui.button(page = page, action = url + "/reset", label = view.hasPassword() ? page.t("users.reset") : page.t("users.new-link"), confirm = view.hasPassword() ? page.t("users.reset-confirm") : null)
                    @if(view.readOnly())
            @template.ui.button(page = page, action = url + "/give-full-rights", label = page.t("users.give-full-rights"))
          @else
            @template.ui.button(page = page, action = url + "/make-read-only", label = page.t("users.make-read-only"), confirm = page.t("users.make-read-only-confirm", view.login()))
          @endif
          @template.ui.button(page = page, action = url + "/end-sessions", label = page.t("users.end-sessions"))
                    @template.ui.button(page = page, action = url + "/disable", label = page.t("users.disable"), kind = "btn-danger btn-sm", confirm = page.t("users.disable-confirm", view.login()))
                </div>
            @endif
        `)
        @template.ui.panel(title = page.t("account.two-factor"), actions = @`@template.access.factorTag(page = page, user = view)`, content = @`
            <p class="muted">${page.t("users.totp-hint")}</p>
            <div class="actions">
                @if(view.totpRequired())
                    @template.ui.button(page = page, action = url + "/waive-two-factor", label = page.t("users.waive-totp"))
                @else
                    @template.ui.button(page = page, action = url + "/require-two-factor", label = page.t("users.require-totp"))
                @endif
                @if(view.totpEnabled() && !oneself)
                    @template.ui.button(page = page, action = url + "/remove-two-factor", label = page.t("users.remove-totp"), kind = "btn-danger btn-sm", confirm = page.t("users.remove-totp-confirm"))
                @endif
            </div>
        `)
    </div>
`)
