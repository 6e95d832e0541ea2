@import org.kvant.web.access.FirmPages
@param org.kvant.web.Page page
@param FirmPages.ListView view
!{var form = page.form("/admin/firms");}
@template.layout(page = page, title = page.t("firms.title"), content = @`
    @template.ui.header(title = page.t("firms.title"), actions = @`@template.ui.exports(page = page)`)
    @template.ui.search(page = page)
  <div class="with-aside">
        <div class="panel">
            @if(view.rows().isEmpty() && !page.search().typed().isEmpty())
        @template.ui.empty(icon = "search", title = page.t("portal.no-match"))
      @elseif(view.rows().isEmpty())
                @template.ui.empty(icon = "buildings", title = page.t("firms.none"), hint = page.t("firms.none-hint"))
            @else
                @template.ui.table(label = page.t("firms.title"), content = @`
                    <thead>
                    <tr>
                        <th>${page.t("firms.name")}</th>
                        <th>${page.t("firms.id")}</th>
                        <th>${page.t("firms.accounts")}</th>
                    </tr>
                    </thead>
                    <tbody>
                    @for(var row : view.rows())
                        <tr>
                            <td><a href="${FirmPages.url(row.firm().id())}">${row.firm().name()}</a></td>
                            <td class="code">${row.firm().id()}</td>
                            <td class="code">${String.join(" ", row.accounts())}</td>
                        </tr>
                    @endfor
                    </tbody>
                `)
            @endif
        </div>
        @template.ui.panel(title = page.t("firms.new"), content = @`
            @template.ui.form(form = form, submit = page.t("firms.create"), content = @`
                @template.ui.input(form = form, name = "name", label = page.t("firms.name"))
                @template.ui.input(form = form, name = "id", label = page.t("firms.id"), hint = page.t("firms.id-hint"))
            `)
        `)
    </div>
`)
