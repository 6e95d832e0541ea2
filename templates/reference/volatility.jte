@import org.kvant.service.reference.VolatilePeriods
@import org.kvant.text.Argument
@import org.kvant.web.Page
@import org.kvant.web.Urls
@import org.kvant.web.reference.PricePages
@import org.kvant.web.reference.VolatilityPages
@param Page page
@param VolatilePeriods.Found view
!{var formats = page.formats();}
@template.reference.layout(page = page, path = VolatilityPages.PATH, title = page.t("reference.volatility"), content = @`
    <div class="panel">
        @if(view.entries().isEmpty())
            @template.ui.empty(icon = "activity", title = page.t("reference.no-periods"), hint = page.t("reference.no-periods-hint"))
        @else
            @template.ui.table(label = page.t("reference.volatility"), content = @`
                <thead>
                    <tr>
                        <th>${page.t("reference.contract")}</th><th>${page.t("reference.relief-from")}</th><th>${page.t("reference.relief-to")}</th><th>${page.t("reference.triggered")}</th>
                        <th class="num">${page.t("reference.sigma")}</th><th class="num">${page.t("reference.threshold")}</th><th class="num">${page.t("reference.calm")}</th>
                    </tr>
                </thead>
                <tbody class="text-nowrap">
                    @for(var entry : view.entries())
                        <tr>
                            <td><a href="${Urls.with(PricePages.PATH, "q", entry.contract())}">${entry.contract()}</a></td>
                            <td>${entry.first() == null ? "—" : formats.date(entry.first())}</td>
                            <td>@if(entry.last() == null)<span class="tag tag-warn">${page.t("reference.running")}</span>@else${formats.date(entry.last())}@endif</td>
                            <td>${formats.date(entry.period().startedOn())}</td>
                            <td class="num">${formats.percent(entry.period().sigma(), 2)}</td>
                            <td class="num">${formats.percent(entry.watch().relief().threshold(), 2)}</td>
                            <td class="num">${formats.percent(entry.period().calm(), 2)}</td>
                        </tr>
                    @endfor
                </tbody>
            `)
        @endif
    </div>
    @template.ui.panel(title = page.t("reference.watched"), flush = true, content = @`
        <ul class="lines">
            @for(var watch : view.watched())
                <li>${page.t("reference.watch", watch.program(), watch.instrument(), new Argument.Percent(watch.relief().threshold()), watch.relief().spreadFactor(), watch.relief().sizeFactor())}</li>
            @endfor
            <li class="muted">${page.t("reference.sigma-hint")}</li>
        </ul>
    `)
`)
