@import org.kvant.service.overview.Overview
@import org.kvant.web.Page
@import org.kvant.web.Urls
@import org.kvant.web.overview.OverviewPages
@import org.kvant.web.overview.RankingPages
@param Page page
@param OverviewPages.View view
!{var overview = view.overview(); var month = view.chosen().month(); var total = overview.total(); var formats = page.formats(); var setup = view.waiting().setup();}
!{var adjusted = overview.firms().stream().anyMatch(line -> line.money().adjustments().signum() != 0);}
!{var state = overview.closedAt() != null ? page.t("overview.closed-at", formats.moment(overview.closedAt())) : page.t(overview.over() ? "overview.over" : "overview.running");}
@template.ui.adminLayout(page = page, title = page.t("overview.title"), content = @`
    @template.ui.header(title = formats.month(month), subtitle = state, actions = @`
        <form class="filters" action="${OverviewPages.PATH}">@template.overview.month(page = page, chosen = view.chosen())</form>
    `)
    @template.overview.tabs(page = page, path = OverviewPages.PATH, month = month)
    @template.overview.pendingTasks(page = page, waiting = view.waiting())
    @if(!setup.participants() || !setup.contracts())
        @template.overview.setup(page = page, setup = setup)
    @endif
    <div id="figures" class="stack">
        @if(total.projected() == null)
            <div hidden hx-get="${page.urlWith("month", month)}" hx-trigger="load" hx-target="#figures" hx-select="#figures" hx-swap="outerHTML"></div>
        @endif
        @if(overview.firms().isEmpty())
            <div class="panel">@template.ui.empty(icon = "calendar-x", title = page.t("overview.nobody"))</div>
        @else
            <div class="figures">
                <div class="panel"><p class="eyebrow">${page.t(overview.over() ? "overview.month-cost" : "overview.cost-so-far")}</p><p class="figure" id="cost">${formats.money(total.payable())}</p>@if(!total.complete())<p class="sub">${page.t("overview.incomplete-hint")}</p>@endif</div>
                @if(!overview.over())
                    <div class="panel"><p class="eyebrow">${page.t("overview.projected-cost")}</p><p class="figure">${total.projected() == null ? page.t("overview.working") : formats.wholeRoubles(total.projected())}</p><p class="sub">${page.t("overview.projected-hint")}</p></div>
                @endif
                <div class="panel"><p class="eyebrow">${page.t("overview.up-to-date")}</p><p class="figure">${page.t("overview.n-of", overview.upToDate(), overview.firms().size())}</p></div>
                <div class="panel"><p class="eyebrow">${page.t(overview.over() ? "overview.with-losses" : "overview.in-trouble")}</p><p class="figure">${page.t("overview.n-of", overview.inTrouble(), overview.firms().size())}</p></div>
            </div>
            @template.ui.panel(title = page.t("overview.cost"), flush = true, actions = @`@template.ui.exports(page = page, table = "programs")`, content = @`
                @template.ui.table(label = page.t("overview.cost"), content = @`
                    <thead><tr><th>${page.t("enrolment.program")}</th><th class="num wide-only">${page.t("enrolment.participants")}</th>@template.overview.moneyHead(page = page, adjusted = adjusted, over = overview.over())</tr></thead>
                    <tbody>
                        @for(var line : overview.programs())
                            <tr>
                                <td class="name"><a href="${Urls.with(Urls.with(RankingPages.PATH, "month", month), "program", line.id())}">${page.t(line.name())}</a></td>
                                <td class="num wide-only">${line.participants()}</td>
                                @template.overview.money(page = page, money = line.money(), adjusted = adjusted, over = overview.over())
                            </tr>
                        @endfor
                    </tbody>
                    <tfoot><tr><td>${page.t("overview.total")}</td><td class="num wide-only">${overview.programs().stream().mapToInt(Overview.ProgramLine::participants).sum()}</td>@template.overview.money(page = page, money = total, adjusted = adjusted, over = overview.over())</tr></tfoot>
                `)
            `)
            @template.ui.panel(title = page.t("overview.firms"), flush = true, actions = @`@template.ui.search(page = page)@template.ui.exports(page = page, table = "firms")`, content = @`
                @template.overview.firms(page = page, overview = overview, month = month, adjusted = adjusted)
            `)
            @if(!overview.over())<p class="sub m-0">${page.t("overview.risk-hint")}</p>@endif
        @endif
    </div>
`)
