@import java.time.format.DateTimeFormatter
@import java.util.List
@import java.util.stream.Collectors
@import org.kvant.service.overview.Reconciliation
@import org.kvant.web.Page
@import org.kvant.web.overview.DifferencePages
@param Page page
@param DifferencePages.View view
!{var formats = page.formats();}
@if(!view.found().cutShort().isEmpty())
    <div class="notice notice-warn">${page.t("overview.cut-short", view.found().cutShort().stream().map(formats::date).collect(Collectors.joining(", ")))}</div>
@endif
<div class="panel">
    @if(view.pager().total() == 0)
        @template.ui.empty(icon = "check2-circle", title = page.t("overview.no-mismatches"))
    @else
        @template.ui.table(label = page.t("overview.trades"), content = @`
            <thead>
                <tr>
                    <th>${page.t("reference.date")}</th><th>${page.t("reference.contract")}</th><th>${page.t("overview.trade-number")}</th><th>${page.t("overview.disagree-on")}</th>
                    <th>${page.t("overview.side")}</th>
                    @for(var field : Reconciliation.Field.values())<th class="num">${page.t(field.label())}</th>@endfor
                    <th>${page.t("overview.source")}</th>
                </tr>
            </thead>
            <tbody class="text-nowrap">
                @for(var trade : view.pager().slice(view.found().mismatches()))
                    @for(int at = 0; at < trade.sides().size(); at++)
                        !{var side = trade.sides().get(at); var span = trade.sides().size(); var values = List.of(DateTimeFormatter.ISO_LOCAL_TIME.format(side.time()), formats.number(side.price()), formats.number(side.quantity()));}
                        <tr>
                            @if(at == 0)
                                <td rowspan="${span}">${formats.date(trade.date())}</td>
                                <td rowspan="${span}">${trade.contract()}</td>
                                <td rowspan="${span}" class="code">${trade.tradeId()}</td>
                                <td rowspan="${span}">${DifferencePages.differing(trade, page)}</td>
                            @endif
                            <td>${page.t(side.direction())} · ${side.firm().name()}</td>
                            @for(var field : Reconciliation.Field.values())
                                <td class="num ${trade.differing().contains(field) ? "differs" : ""}">${values.get(field.ordinal())}</td>
                            @endfor
                            <td class="muted">${page.t(side.source())}</td>
                        </tr>
                    @endfor
                @endfor
            </tbody>
        `)
        @template.ui.pager(page = page, pager = view.pager())
    @endif
</div>
