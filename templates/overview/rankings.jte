@import java.math.RoundingMode
@import java.util.List
@import java.util.Objects
@import java.util.stream.Stream
@import org.kvant.reward.Rating
@import org.kvant.web.Choice
@import org.kvant.web.Page
@import org.kvant.web.Urls
@import org.kvant.web.overview.OverviewPages
@import org.kvant.web.overview.RankingPages
@param Page page
@param RankingPages.View view
!{var rankings = view.rankings(); var month = view.chosen().month(); var formats = page.formats();}
!{var prizes = view.lines().stream().anyMatch(line -> line.league() != null); var presences = view.lines().stream().anyMatch(line -> line.league() == null);}
@template.ui.adminLayout(page = page, title = page.t("overview.rankings"), content = @`
    @template.ui.header(title = page.t("overview.rankings"), subtitle = page.t(rankings.provisional() ? "overview.provisional" : "overview.final"), actions = @`@template.ui.exports(page = page)`)
    @template.overview.tabs(page = page, path = RankingPages.PATH, month = month)
    <form class="filters" action="${RankingPages.PATH}">
        @template.overview.month(page = page, chosen = view.chosen())
        @if(!rankings.programs().isEmpty())
            @template.ui.filter(name = "program", label = page.t("enrolment.program"), chosen = rankings.program(), choices = rankings.programs().entrySet().stream().map(each -> new Choice(each.getKey(), page.t(each.getValue()))).toList())
            @template.ui.filter(name = "instrument", label = page.t("overview.instrument"), chosen = view.instrument(), choices = Stream.concat(Stream.of(new Choice("", page.t("enrolment.any"))), rankings.instruments().stream().map(code -> new Choice(code, code))).toList())
        @endif
    </form>
    @if(presences)<div class="notice">${page.t("overview.no-prizes")}</div>@endif
    <div class="panel ${prizes ? "" : "sheet"}">
        @if(view.lines().isEmpty())
            @template.ui.empty(icon = "trophy", title = page.t("overview.no-rankings"), hint = page.t("overview.no-rankings-hint"))
        @else
            @template.ui.table(label = page.t("overview.rankings"), content = @`
                <thead>
                    <tr>
                        <th class="num narrow">${page.t("overview.place")}</th><th>${page.t("enrolment.firm")}</th>
                        @if(presences)<th class="num">${page.t("overview.mean-presence")}</th>@endif
                        @if(prizes)
                            <th class="num">${page.t("overview.rating")}</th><th class="num">${page.t("overview.for-time")}</th><th class="num">${page.t("overview.for-volume")}</th>
                            <th class="num">${page.t("overview.for-spread")}</th><th class="num">${page.t("overview.passive-volume")}</th><th class="num">${page.t("overview.prize")}</th>
                        @endif
                    </tr>
                </thead>
                <tbody>
                    !{var group = "";}
                    @for(var line : view.lines())
                        !{var league = line.league(); var heading = line.instrument() + (league == null ? "" : " · " + page.t(league.name()));}
                        @if(!heading.equals(group))
                            !{group = heading;}
                            <tr class="group"><th colspan="${2 + (presences ? 1 : 0) + (prizes ? 6 : 0)}" scope="colgroup">${heading}</th></tr>
                        @endif
                        <tr>
                            <td class="num">${Objects.toString(line.place(), "—")}</td>
                            <td class="text-nowrap">
                                <a href="${Urls.with(OverviewPages.desk("/ranking", line.firm(), month), "participant", line.participant())}">${line.firm().name()}</a> <span class="sub">${line.participant()}</span>
                                @if(league != null && !league.rendered())<span class="tag tag-bad">${page.t("overview.not-rendered")}</span>@endif
                            </td>
                            @if(presences)<td class="num">@if(league == null)${formats.number(line.meanPresence().movePointRight(2).setScale(2, RoundingMode.DOWN), 2)}%@endif</td>@endif
                            @if(league != null && league.reported())
                                <td class="num fw-semibold">${formats.number(league.rating().rounded(), 6)}@if(league.rating().openInterest() > 0)<div class="sub">${page.t("interest.of-which", Rating.rounded(league.rating().openInterest()))}</div>@endif</td>
                                @for(double term : List.of(league.rating().time(), league.rating().volume(), league.rating().spread()))
                                    <td class="num muted">${formats.number(Rating.rounded(term), 6)}</td>
                                @endfor
                                <td class="num">${formats.number(league.passiveVolume())}</td>
                                <td class="num">${league.prize().signum() == 0 ? "" : formats.money(league.prize())}</td>
                            @elseif(prizes)
                                <td class="muted" colspan="6">@if(league != null)${page.t("overview.no-reports")}@endif</td>
                            @endif
                        </tr>
                    @endfor
                </tbody>
            `)
            @template.ui.pager(page = page, pager = view.pager())
        @endif
    </div>
`)
