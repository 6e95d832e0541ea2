@import java.util.List
@import org.kvant.web.Urls
@param org.kvant.web.Page page
@param org.kvant.web.programs.ObligationPages.View view
!{var sheet = view.sheet(); var dated = page.urlWith("date", sheet.date());}
!{var session = sheet.session() == null ? null : page.t(sheet.session() == org.kvant.market.Session.WEEKEND ? "duties.weekend" : "duties.trading");}
@template.layout(page = page, title = page.t("duties.title"), assets = List.of("programs.css", "programs.js"), content = @`
    @template.ui.header(title = page.t("duties.on", sheet.date()), subtitle = session, actions = @`
        <div class="btn-group exports" role="group" aria-label="${page.t("portal.export")}">
            <a class="btn btn-quiet btn-sm" href="${Urls.with(dated, "export", "csv")}"><i class="bi bi-download" aria-hidden="true"></i> CSV</a>
            <a class="btn btn-quiet btn-sm" href="${Urls.with(dated, "export", "xlsx")}">XLSX</a>
            <a class="btn btn-quiet btn-sm" href="${Urls.with(dated, "export", "json")}">JSON</a>
        </div>
    `)
    @if(sheet.provisional())
        <div class="notice notice-info">${page.t("desk.provisional-calendar")}</div>
    @endif
    <form class="filters day-filters" method="get" action="/obligations">
        @if(sheet.previous() != null)
            <a class="btn btn-quiet" rel="prev" href="${page.urlWith("date", sheet.previous())}" title="${page.t("duties.previous")}"><i class="bi bi-chevron-left" aria-hidden="true"></i></a>
        @endif
        <input class="form-control" type="date" name="date" value="${sheet.date().toString()}" aria-label="${page.t("duties.date")}">
        @if(sheet.next() != null)
            <a class="btn btn-quiet" rel="next" href="${page.urlWith("date", sheet.next())}" title="${page.t("duties.next")}"><i class="bi bi-chevron-right" aria-hidden="true"></i></a>
        @endif
        <select class="form-select" name="program" aria-label="${page.t("terms.program")}" data-autosubmit>@template.ui.options(choices = view.programs(), chosen = view.program())</select>
        @if(!view.firms().isEmpty())
            <select class="form-select" name="firm" aria-label="${page.t("impact.firm")}" data-autosubmit>@template.ui.options(choices = view.firms(), chosen = view.firm())</select>
        @endif
        @if(!view.participant().isEmpty())<input type="hidden" name="participant" value="${view.participant()}">@endif
        <button class="btn btn-quiet">${page.t("duties.show")}</button>
        @if(!view.groups().isEmpty())@template.programs.rowFilter(page = page)@endif
    </form>
    @if(view.groups().isEmpty())
        <div class="panel">
            @template.ui.empty(icon = "calendar-x", title = page.t(session == null ? "duties.no-session" : "duties.none"), hint = page.t(sheet.next() == null && session == null ? "duties.calendar-ends" : "duties.none-hint"))
        </div>
    @endif
    @if(view.groups().size() > 1)
        <nav class="tabs" aria-label="${page.t("duties.of-participants")}">
            @for(var lines : view.groups())
                !{var first = lines.get(0); var name = page.t(first.obligation().program().name());}
                <a href="${page.urlWith("participant", first.participant())}" aria-current="${lines == view.shown() ? "page" : null}">${view.sharesProgram(first) ? first.participant() : name}</a>
            @endfor
        </nav>
    @endif
    @if(!view.shown().isEmpty())
        @template.programs.obligationTable(page = page, lines = view.shown())
    @endif
    <p class="muted">${page.t("duties.api-hint")} <code>GET /api/v1/obligations.json</code>, <code>.csv</code></p>
`)
