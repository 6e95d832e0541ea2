@import java.util.List
@import org.kvant.trust.PresenceCheck
@import org.kvant.web.access.FirmChoices
@import org.kvant.web.trust.CheckPages
@param org.kvant.web.Page page
@param CheckPages.View view
!{var admin = page.actor().isAdmin(); var formats = page.formats();}
@template.layout(page = page, title = page.t("trust.checks"), assets = List.of("admin.css", "uploads.css", "uploads.js", "trust.css"), content = @`
    @template.ui.header(title = page.t("overview.differences"), subtitle = page.t(admin ? "trust.checks-about-admin" : "trust.checks-about"), actions = @`@template.ui.exports(page = page)`)
    @if(admin)@template.overview.tabs(page = page, path = "/differences", month = view.chosen().month())@endif
    <form class="filters" action="${CheckPages.PATH}">
        @template.overview.month(page = page, chosen = view.chosen())
        @if(admin)@template.ui.filter(name = "firm", label = page.t("enrolment.firm"), chosen = view.firm(), choices = FirmChoices.of(page.t("enrolment.any"), view.firms()))@endif
        @template.trust.views(page = page, current = "checks", month = view.chosen().month(), firm = view.firm())
    </form>
    @if(view.compared().isEmpty())
        <div class="panel">@template.ui.empty(icon = "intersect", title = page.t("trust.nothing-measured"), hint = page.t("trust.nothing-measured-hint"))</div>
    @else
        <ul class="panel lines verdicts" id="agreement">
            @for(boolean ownCopy : List.of(false, true))
                !{var all = view.count(ownCopy, check -> true); var agreeing = view.count(ownCopy, PresenceCheck::agrees);}
                @if(all > 0)
                    <li>
                        <strong>${page.t(ownCopy ? "trust.own-copy" : "trust.exchange-measure")}</strong>
                        <span class="tag ${all == agreeing ? "tag-good" : "tag-warn"}">${page.t("trust.agreeing", agreeing, all)}</span>
                        @if(ownCopy)<span class="muted">${page.t("trust.copy-confirms-nothing")}</span>@endif
                    </li>
                @endif
            @endfor
        </ul>
    @endif
    @if(view.pager().total() > 0)
        <div class="panel">
            @template.ui.table(label = page.t("overview.obligations"), content = @`
                <thead>
                <tr>
                    <th>${page.t("reference.date")}</th><th>${page.t("overview.obligation")}</th><th>${page.t("enrolment.participant")}</th><th>${page.t("overview.source")}</th>
                    <th class="num">${page.t("trust.by-reports")}</th><th class="num">${page.t("trust.by-measure")}</th><th>${page.t("trust.explanation")}</th>
                </tr>
                </thead>
                <tbody>
                @for(var row : view.pager().slice(view.differing()))
                    !{var check = row.check(); var obligation = check.obligation();}
                    <tr>
                        <td class="text-nowrap">${formats.date(obligation.date())}</td>
                        <td class="text-nowrap">${page.t("overview.in-quantum", obligation.contract().orElseThrow().code(), obligation.quantum())}</td>
                        <td class="text-nowrap">${check.participant().id()}</td>
                        <td class="text-nowrap">${page.t(CheckPages.source(row))}</td>
                        <td class="num">${formats.percent(check.ownShare(), 2)}</td>
                        <td class="num ${check.agrees() ? "" : "differs"}">${check.share() == null ? "—" : formats.percent(check.share(), 2)}</td>
                        <td class="explanation">
                            @for(var difference : row.terms())<div>${page.t(difference)}</div>@endfor
                            @if(row.terms().isEmpty())<span class="muted">${page.t("trust.same-terms")}</span>@endif
                        </td>
                    </tr>
                @endfor
                </tbody>
            `)
            @template.ui.pager(page = page, pager = view.pager())
        </div>
    @endif
    @template.ui.panel(title = page.t("trust.files"), content = @`
        <p class="muted">${page.t(admin ? "trust.files-about-admin" : "trust.files-about")}</p>
        @template.upload.drop(page = page, many = false, hint = page.t("trust.drop-hint"), action = CheckPages.PATH, content = @`
            @if(admin)<label class="form-check"><input class="form-check-input" type="checkbox" name="complete" value="true"> ${page.t("trust.complete-trades-box")}</label>@endif
        `)
        <div class="mt-2">@template.upload.examples(page = page, names = admin ? List.of("presence", "volumes", "market-trades") : List.of("presence"))</div>
        @for(var file : view.files())
            !{var receipt = file.receipt(); var dates = receipt.dates();}
            <div class="actions mt-3 check-file">
                <span class="file-name">${receipt.name()}</span>
                <span class="muted me-auto">
                    ${dates.size() == 1 ? formats.date(dates.get(0)) : page.t("upload.date-range", dates.get(0), dates.get(dates.size() - 1), dates.size())}.
                    ${page.t("trust.file-rows", receipt.presenceRows(), receipt.volumeRows(), receipt.tradeRows(), receipt.ignored())}
                </span>
                @template.ui.button(page = page, action = CheckPages.PATH + "/" + file.id() + "/remove", label = page.t("upload.delete"), confirm = page.t("trust.remove-sure"))
            </div>
        @endfor
    `)
`)
