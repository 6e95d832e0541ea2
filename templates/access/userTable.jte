@param org.kvant.web.Page page
@param java.util.List<org.kvant.store.access.User> users
@param boolean withFirm
@template.ui.table(label = page.t("users.title"), content = @`
    <thead>
    <tr>
        <th>${page.t("users.login")}</th>
        <th>${page.t("users.name")}</th>
        @if(withFirm)
            <th>${page.t("users.firm")}</th>
        @endif
        <th>${page.t("users.status")}</th>
        <th>${page.t("account.two-factor")}</th>
    </tr>
    </thead>
    <tbody>
    @for(var user : users)
        <tr>
            <td><a href="/admin/users/${user.id()}">${user.login()}</a></td>
            <td>${user.name()}</td>
            @if(withFirm)
                <td>@template.access.employer(page = page, firm = user.firm())</td>
            @endif
            <td>@template.access.statusTag(page = page, user = user)</td>
            <td>@template.access.factorTag(page = page, user = user)</td>
        </tr>
    @endfor
    </tbody>
`)
