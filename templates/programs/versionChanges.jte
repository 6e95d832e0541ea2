@param org.kvant.web.Page page
@param org.kvant.service.programs.PublishedPrograms.Details details
!{var changes = details.changes(); var own = changes.stream().filter(details::concernsReader).toList();}
@template.ui.panel(title = page.t("programs.changes-from", details.previous().number()), actions = @`@template.ui.exports(page = page, table = "changes")`, content = @`
    @if(changes.isEmpty())
        <p class="muted">${page.t("programs.no-changes")}</p>
    @elseif(details.own().isEmpty())
        @template.programs.changes(page = page, changes = changes)
    @else
        <div id="own-changes">
            <h3 class="eyebrow">${page.t("programs.own-changes")}</h3>
            @if(own.isEmpty())
                <p class="mb-0">${page.t("programs.notice-not-yours")}</p>
            @else
                @template.programs.changes(page = page, changes = own)
            @endif
        </div>
        @if(own.size() < changes.size())
            <h3 class="eyebrow mt-3">${page.t("programs.other-changes")}</h3>
            @template.programs.changes(page = page, changes = changes.stream().filter(change -> !details.concernsReader(change)).toList())
        @endif
    @endif
`)
