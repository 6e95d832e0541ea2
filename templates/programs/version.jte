@import java.util.List
@import org.kvant.web.programs.ProgramUrls
@import org.kvant.web.programs.VersionPages.Tab
@param org.kvant.web.Page page
@param org.kvant.web.programs.VersionPages.View view
!{var details = view.details(); var version = details.version(); var program = details.program(); var url = ProgramUrls.version(version);}
@template.layout(page = page, title = page.t(program.name()), assets = List.of("programs.css", "programs.js"), content = @`
    @template.ui.header(title = page.t(program.name()), backHref = "/programs", backLabel = page.t("programs.title"), actions = @`
        @if(version.validity() != org.kvant.service.programs.Version.Validity.WITHDRAWN)
            <a class="btn btn-quiet btn-sm" href="${org.kvant.web.Urls.with("/obligations", "program", program.id())}">${page.t("duties.for-a-date")}</a>
        @endif
        <a class="btn btn-quiet btn-sm" href="${url}/yaml"><i class="bi bi-download" aria-hidden="true"></i> YAML</a>
        @if(details.withdrawable())
            @template.ui.button(page = page, action = "/admin" + url + "/withdraw", label = page.t("programs.withdraw"), kind = "btn-danger btn-sm", confirm = page.t("programs.withdraw-sure", version.number()))
        @endif
        @if(page.actor().isAdmin())
            @template.ui.button(page = page, action = "/admin" + url + "/draft", label = page.t("drafts.start"), kind = "btn-primary btn-sm")
        @endif
    `)
    <nav class="versions" aria-label="${page.t("programs.versions")}">
        @for(var each : details.versions())
            <div class="panel" aria-current="${each.equals(version) ? "true" : null}">@template.programs.versionLink(page = page, version = each)</div>
        @endfor
    </nav>
    @if(!version.note().isEmpty())
        <div class="note">
            <span class="typed">${version.note()}</span>
            <div class="muted">${page.t("programs.published-at", page.formats().moment(version.publishedAt()))}@if(version.publishedBy() != null) · ${page.t(version.publishedBy())}@endif</div>
        </div>
    @endif
    <nav class="tabs" aria-label="${page.t("programs.parts")}">
        @for(var tab : view.tabs())
            <a href="${url}?tab=${tab.code()}" aria-current="${tab == view.tab() ? "page" : null}">${page.t("programs.tab-" + tab.code())}</a>
        @endfor
    </nav>
    @if(view.tab() == Tab.CHANGES)
        @template.programs.versionChanges(page = page, details = details)
        @if(page.actor().isAdmin() || !details.own().isEmpty())
            @template.programs.impactPanel(page = page, chooser = view.impact(), action = url, hint = page.t("impact.of-version", details.previous().number(), version.number()))
        @endif
    @elseif(view.tab() == Tab.TABLES)
        <div class="actions justify-content-between">
            @template.programs.rowFilter(page = page)
            @template.ui.exports(page = page)
        </div>
        @template.programs.tables(page = page, program = program)
    @elseif(view.tab() == Tab.RULES)
        @template.programs.rules(page = page, program = program)
    @else
        @template.programs.readings(page = page, view = view)
    @endif
`)
