@import org.kvant.web.access.FirmChoices
@param org.kvant.web.Page page
@param org.kvant.web.access.UserPages.ListView view
@template.layout(page = page, title = page.t("users.title"), content = @`
    @template.ui.header(title = page.t("users.title"), actions = @`
        @if(view.users().stream().anyMatch(user -> !user.totpRequired()))
            @template.ui.button(page = page, action = "/admin/users/require-two-factor", label = page.t("users.require-of-all"), confirm = page.t("users.require-of-all-confirm"))
        @endif
        @template.ui.exports(page = page)
    `)
    @template.ui.search(page = page)
  <div class="with-aside">
        <div class="panel">
      @if(view.users().isEmpty())
        @template.ui.empty(icon = "search", title = page.t("portal.no-match"))
      @else
        @template.access.userTable(page = page, users = view.users(), withFirm = true)
      @endif
    </div>
        @template.access.invite(form = page.form("/admin/users"), firms = FirmChoices.orExchange(page, view.firms()))
    </div>
`)
