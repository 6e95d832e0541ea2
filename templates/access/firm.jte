@import org.kvant.web.Urls
@import org.kvant.web.access.FirmPages
@param org.kvant.web.Page page
@param FirmPages.FirmView view
!{var firm = view.firm(); var url = FirmPages.url(firm.id()); var naming = page.form(url + "/name"); var adding = page.form(url + "/accounts");}
@template.layout(page = page, title = firm.name(), content = @`
    @template.ui.header(title = firm.name(), subtitle = page.t("firms.id") + ": " + firm.id(), backHref = "/admin/firms", backLabel = page.t("firms.title"), actions = @`
        <a class="btn btn-quiet btn-sm" href="${Urls.with("/admin/enrolments", "firm", firm.id())}">${page.t("firms.enrolments")}</a>
        <a class="btn btn-quiet btn-sm" href="${org.kvant.web.monthend.BillingPages.detailsUrl(firm.id())}">${page.t("billing.details")}</a>
    <a class="btn btn-quiet btn-sm" href="${Urls.with("/admin/audit", "firm", firm.id())}">${page.t("audit.title")}</a>
    `)
    <div class="with-aside">
        <div class="stack">
            @template.ui.panel(title = page.t("firms.accounts"), flush = true, actions = @`@template.ui.exports(page = page, table = "accounts")`, content = @`
                @if(!view.accounts().isEmpty())
                    @template.ui.table(label = page.t("firms.accounts"), content = @`
                        <tbody>
                        @for(String account : view.accounts())
                            <tr>
                                <td class="code">${account}</td>
                                <td class="num">@template.ui.button(page = page, action = Urls.with(url + "/accounts/remove", "account", account), label = page.t("firms.remove"), confirm = page.t("firms.remove-confirm", account))</td>
                            </tr>
                        @endfor
                        </tbody>
                    `)
                @endif
                <div class="panel-body">
                    @template.ui.form(form = adding, submit = page.t("firms.add"), content = @`
                        @template.ui.input(form = adding, name = "accounts", label = page.t("firms.new-accounts"), hint = page.t("firms.accounts-hint"))
                    `)
                </div>
            `)
            @template.ui.panel(title = page.t("users.title"), flush = true, actions = @`@template.ui.exports(page = page, table = "users")`, content = @`
                @if(view.users().isEmpty())
                    @template.ui.empty(icon = "people", title = page.t("users.none"), hint = page.t("users.none-hint"))
                @else
                    @template.access.userTable(page = page, users = view.users(), withFirm = false)
                @endif
            `)
        </div>
        <div class="stack">
            @template.access.invite(form = page.form(url + "/users"))
            @template.ui.panel(title = page.t("firms.rename"), content = @`
                @template.ui.form(form = naming, submit = page.t("portal.save"), content = @`
                    @template.ui.input(form = naming, name = "name", label = page.t("firms.name"), value = firm.name())
                `)
            `)
        </div>
    </div>
`)
