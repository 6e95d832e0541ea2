@import java.util.List
@param org.kvant.web.Page page
@param org.kvant.web.programs.DraftHeader header
@param gg.jte.Content content
@param String faultPath = null
<%-- faultPath: the page of the form with the faulty field, if there is one. --%>
!{var draft = header.draft(); var parsed = header.opened().parsed(); var title = page.t("drafts.named", header.opened().name(), Long.toString(draft.id()));}
!{var origin = draft.base() == null ? page.t("drafts.new-program") : page.t("drafts.based-on", draft.base());}
@template.layout(page = page, title = title, assets = List.of("programs.css", "programs.js"), content = @`
    @template.ui.header(title = title, subtitle = page.t("drafts.subtitle", origin, page.formats().moment(draft.savedAt()), draft.savedBy()), backHref = "/programs", backLabel = page.t("programs.title"), actions = @`
        @template.programs.draftState(page = page, opened = header.opened())
        <a class="btn btn-quiet btn-sm" href="${header.url("/download")}"><i class="bi bi-download" aria-hidden="true"></i> YAML</a>
        @template.ui.button(page = page, action = header.url("/discard?revision=" + draft.revision()), label = page.t("drafts.discard"), kind = "btn-danger btn-sm", confirm = page.t("drafts.discard-sure"))
    `)
    <nav class="tabs" aria-label="${page.t("programs.parts")}">
        @for(var tab : List.of("tables", "rules", "instruments", "yaml", "review"))
            !{var path = tab.equals("tables") ? "" : "/" + tab;}
            <a href="${header.url(path)}" aria-current="${path.equals(header.path()) ? "page" : null}">${page.t("programs.tab-" + tab)}</a>
        @endfor
    </nav>
    @if(header.conflict() != null)
        <div id="conflict" class="panel panel-body stack">
            <div class="notice notice-bad" role="alert">${page.takeRefusal()}</div>
            <div>
                <h2>${page.t("drafts.theirs")}</h2>
                @template.programs.textChange(page = page, change = header.conflict().theirs())
            </div>
            @if(!header.conflict().mine().isEmpty())
                <div>
                    <h2>${page.t("drafts.mine")}</h2>
                    @template.programs.textChange(page = page, change = header.conflict().mine())
                </div>
                <p class="muted">${page.t("drafts.merged")}</p>
            @endif
        </div>
    @endif
    @if(parsed.fault() != null)
        <div id="fault" class="notice notice-bad">
            ${page.t("drafts.kept-with-faults", parsed.faults().size())}
      <ul class="faults">@for(var fault : parsed.faults())<li>${page.t(fault.message())}</li>@endfor</ul>
            @if(faultPath != null)
                <a href="${header.url(faultPath)}#faulty">${page.t("drafts.to-field")}</a>
            @elseif(!header.path().equals("/yaml"))
                <a href="${header.url("/yaml")}">${page.t("drafts.to-line")}</a>
            @endif
        </div>
    @endif
    ${content}
`)
