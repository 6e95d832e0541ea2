@import java.util.Objects
@import org.kvant.web.access.FirmChoices
@param org.kvant.web.Page page
@param org.kvant.web.audit.AuditPages.View view
!{var query = view.query();}
@template.layout(page = page, title = page.t("audit.title"), content = @`
    @template.ui.header(title = page.t("audit.title"), subtitle = page.t("audit.about"), actions = @`@template.ui.exports(page = page)`)
    <form class="filters" action="/admin/audit" role="search">
        <label class="flex-grow-1">${page.t("audit.words")}<input class="form-control" type="search" name="q" value="${String.join(" ", query.words())}"></label>
        <label>${page.t("users.firm")}
            <select class="form-select" name="firm">
                @template.ui.options(choices = FirmChoices.of(page.t("audit.any-firm"), view.firms()), chosen = Objects.toString(query.firm(), ""))
            </select>
        </label>
        <label>${page.t("audit.from")}<input class="form-control" type="date" name="from" value="${Objects.toString(query.from(), "")}"></label>
        <label>${page.t("audit.to")}<input class="form-control" type="date" name="to" value="${Objects.toString(query.to(), "")}"></label>
        <button class="btn btn-primary">${page.t("portal.search")}</button>
    </form>
    <div class="panel">
        @if(view.entries().isEmpty())
            @template.ui.empty(icon = "search", title = page.t("audit.none"), hint = page.t("audit.none-hint"))
        @else
            @template.ui.table(label = page.t("audit.title"), content = @`
                <thead>
                <tr>
                    <th>${page.t("audit.when")}</th>
                    <th>${page.t("audit.who")}</th>
                    <th>${page.t("users.firm")}</th>
                    <th class="prose">${page.t("audit.what")}</th>
                </tr>
                </thead>
                <tbody>
                @for(var entry : view.entries())
                    <tr>
                        <td class="text-nowrap">${page.formats().moment(entry.at())}</td>
                        <td>${page.t(entry.actor())}</td>
                        <td>${entry.firm()}</td>
                        <td class="typed">${page.t(entry.what())}</td>
                    </tr>
                @endfor
                </tbody>
            `)
            @template.ui.pager(page = page, pager = view.pager())
        @endif
    </div>
`)
