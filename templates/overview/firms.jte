@import java.time.YearMonth
@import java.util.stream.Collectors
@import org.kvant.service.overview.Overview
@import org.kvant.web.Page
@import org.kvant.web.overview.OverviewPages
@param Page page
@param Overview overview
@param YearMonth month
@param boolean adjusted
@template.ui.table(label = page.t("overview.firms"), content = @`
    <thead>
        <tr>
            <th>${page.t("enrolment.firm")}</th>
            <th>${page.t("overview.reported-through")}</th>
            @if(!overview.over())<th>${page.t("overview.at-risk")}</th>@endif
            <th>${page.t("overview.lost")}</th>
            @template.overview.moneyHead(page = page, adjusted = adjusted, over = overview.over())
        </tr>
    </thead>
    <tbody>
        @for(var line : overview.firms().stream().filter(each -> page.search().matches(each.firm().name(), each.firm().id())).toList())
            <tr>
                <td class="name"><a href="${OverviewPages.desk("/month", line.firm(), month)}">${line.firm().name()}</a></td>
                <td class="text-nowrap">
                    @if(line.reportedThrough() == null)<span class="muted">${page.t("overview.no-reports")}</span>@else${page.formats().date(line.reportedThrough())}@endif
                    @if(!line.unreported().isEmpty())
                        <span class="tag tag-warn" title="${line.unreported().stream().map(page.formats()::date).collect(Collectors.joining(", "))}">${page.t("overview.dates-missing", line.unreported().size())}</span>
                    @endif
                </td>
                @if(!overview.over())<td class="name">@template.overview.subjects(page = page, subjects = line.atRisk(), tone = "warn")</td>@endif
                <td class="name">@template.overview.subjects(page = page, subjects = line.lost(), tone = "bad")</td>
                @template.overview.money(page = page, money = line.money(), adjusted = adjusted, over = overview.over())
            </tr>
        @endfor
    </tbody>
`)
