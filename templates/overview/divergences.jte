@import java.util.List
@import java.util.stream.Collectors
@import org.kvant.web.Page
@import org.kvant.web.overview.DifferencePages
@param Page page
@param DifferencePages.View view
!{var found = view.found(); var admin = page.actor().isAdmin(); var formats = page.formats();}
@if(found.firms().isEmpty())
    <div class="panel">@template.ui.empty(icon = "intersect", title = page.t("overview.nothing-compared"), hint = page.t("overview.nothing-compared-hint"))</div>
@else
    <ul class="panel lines verdicts">
        @for(var dates : found.firms())
            <li>
                @if(admin)<a href="${page.urlWith("firm", dates.firm().id())}">${dates.firm().name()}</a>@endif
                @if(dates.divergences().isEmpty())
                    <span class="tag tag-good">${page.t("overview.agree")}</span>
                @else
                    <span class="tag tag-warn">${page.t("overview.differ", dates.divergences().size())}</span>
                @endif
                <span class="muted" title="${dates.agreeing().stream().map(formats::date).collect(Collectors.joining(", "))}">${page.t("overview.compared", dates.compared().size(), dates.agreeing().size())}</span>
            </li>
        @endfor
    </ul>
@endif
@if(view.pager().total() > 0)
    <div class="panel">
        @template.ui.table(label = page.t("overview.obligations"), content = @`
            <thead>
                <tr>
                    <th rowspan="2">${page.t("reference.date")}</th><th rowspan="2">${page.t("overview.obligation")}</th><th rowspan="2">${page.t("enrolment.participant")}</th>
                    @for(var heading : List.of(page.t("overview.presence"), page.t("overview.met"), page.t("overview.active-fees"), page.t("overview.passive-fees")))
                        <th class="text-center divided" colspan="2">${heading}</th>
                    @endfor
                </tr>
                <tr>@for(int pair = 0; pair < 4; pair++)<th class="num divided">${page.t("overview.by-firm")}</th><th class="num">${page.t("overview.by-exchange")}</th>@endfor</tr>
            </thead>
            <tbody class="text-nowrap">
                @for(var row : view.pager().slice(found.divergences()))
                    <tr>
                        <td>${formats.date(row.obligation().date())}</td>
                        <td><a href="${DifferencePages.obligationUrl(row)}">${page.t("overview.in-quantum", row.contract(), row.obligation().quantum())}</a></td>
                        <td>@if(admin)${row.firm().name()} @endif<span class="sub">${row.participant()}</span></td>
                        @template.overview.pair(own = formats.number(row.own().presenceSeconds()), exchange = formats.number(row.exchange().presenceSeconds()))
                        @template.overview.pair(own = page.t(row.own().met() ? "portal.yes" : "portal.no"), exchange = page.t(row.exchange().met() ? "portal.yes" : "portal.no"))
                        @template.overview.pair(own = formats.money(row.own().activeFees()), exchange = formats.money(row.exchange().activeFees()))
                        @template.overview.pair(own = formats.money(row.own().passiveFees()), exchange = formats.money(row.exchange().passiveFees()))
                    </tr>
                @endfor
            </tbody>
        `)
        @template.ui.pager(page = page, pager = view.pager())
    </div>
@endif
