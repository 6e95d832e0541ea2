@param org.kvant.web.Page page
@param org.kvant.web.access.TokenPages.View view
!{var form = page.form("/tokens"); var admin = page.actor().isAdmin();}
@template.layout(page = page, title = page.t("tokens.title"), content = @`
    @template.ui.header(title = page.t("tokens.title"), subtitle = page.t("tokens.about"), actions = @`@template.ui.exports(page = page)`)
    <div class="with-aside">
        <div class="stack">
            <div class="panel">
                @if(view.tokens().isEmpty())
                    @template.ui.empty(icon = "key", title = page.t("tokens.none"), hint = page.t("tokens.none-hint"))
                @else
                    @template.ui.table(label = page.t("tokens.title"), content = @`
                        <thead>
                        <tr>
                            <th class="num">${page.t("tokens.number")}</th>
                            <th>${page.t("tokens.name")}</th>
                            @if(admin)
                                <th>${page.t("users.firm")}</th>
                            @endif
                            <th>${page.t("tokens.made-by")}</th>
                            <th>${page.t("tokens.made")}</th>
                            <th>${page.t("tokens.used")}</th>
                            <th>${page.t("tokens.expires")}</th>
                            <th><span class="visually-hidden">${page.t("tokens.revoke")}</span></th>
                        </tr>
                        </thead>
                        <tbody>
                        @for(var token : view.tokens())
                            <tr>
                                <td class="num muted">${token.id()}</td>
                                <td>${token.name()}</td>
                                @if(admin)
                                    <td>@if(token.metricsOnly())<span class="tag">${page.t("tokens.metrics-only")}</span>@else@template.access.employer(page = page, firm = token.firm())@endif</td>
                                @endif
                                <td>${token.madeBy() == null ? page.t("portal.actor-system") : token.madeBy()}</td>
                                <td class="text-nowrap">${page.formats().moment(token.createdAt())}</td>
                                <td class="text-nowrap">${token.usedAt() == null ? page.t("tokens.never") : page.formats().moment(token.usedAt())}</td>
                                <td class="text-nowrap">
                                    ${token.expiresAt() == null ? page.t("tokens.until-revoked") : page.formats().moment(token.expiresAt())}
                                    @if(view.expired().contains(token))<span class="tag tag-warn">${page.t("tokens.expired")}</span>@endif
                                </td>
                                <td class="num">@template.ui.button(page = page, action = "/tokens/" + token.id() + "/revoke", label = page.t("tokens.revoke"), confirm = page.t("tokens.revoke-confirm", token.name()))</td>
                            </tr>
                        @endfor
                        </tbody>
                    `)
                @endif
            </div>
            @template.ui.panel(title = page.t("tokens.example"), content = @`
                <div class="code typed">curl -H "Authorization: Bearer $TOKEN" -X POST -T orders.csv.gz "${view.uploadUrl()}?name=orders.csv.gz${admin ? "&firm=ID" : ""}"</div>
            `)
        </div>
        @template.ui.panel(title = page.t("tokens.new"), content = @`
            @template.ui.form(form = form, submit = page.t("tokens.create"), content = @`
                @template.ui.input(form = form, name = "name", label = page.t("tokens.name"), hint = page.t("tokens.name-hint"))
                @if(admin)
                    @template.ui.select(form = form, name = "firm", label = page.t("tokens.rights"), choices = view.rights(page))
                @endif
                @template.ui.input(form = form, name = "days", label = page.t("tokens.days"), hint = page.t("tokens.days-hint"), required = false, inputmode = "numeric")
            `)
        `)
    </div>
`)
