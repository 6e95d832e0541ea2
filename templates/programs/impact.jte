@param org.kvant.web.Page page
@param org.kvant.web.programs.ImpactPages.View view
!{var impact = view.impact(); var admin = page.actor().isAdmin();}
@if(view.refusal() != null)
    <div class="panel-body">@template.ui.refusal(text = page.t(view.refusal()))</div>
@elseif(impact == null)
    @template.programs.replaying(page = page, url = page.url(), trigger = "load delay:1s")
@else
    !{var total = impact.total(); var gaps = impact.gaps();}
    <div id="${view.ofReading() ? null : "impact"}" class="impact">
        @if(impact.running() || !gaps.isEmpty())
            <div class="panel-body stack pt-0">
                @if(impact.running())<div class="notice">${page.t("impact.running")}</div>@endif
                @if(!gaps.isEmpty())
                    <div class="notice notice-warn">
                        ${page.t("impact.gaps", total.before().unmeasurable(), total.after().unmeasurable())}
                        <ul class="mb-0">
                            @for(var gap : gaps.stream().limit(5).toList())<li>${page.t(gap)}</li>@endfor
                            @if(gaps.size() > 5)<li>${page.t("impact.more-gaps", gaps.size() - 5)}</li>@endif
                        </ul>
                    </div>
                @endif
            </div>
        @endif
        @template.ui.table(label = page.t("impact.title"), content = @`
            <thead>
            <tr>
                <th>${page.t("impact.firm")}</th>
                <th class="num">${page.t("impact.misses")}</th>
                <th class="text-end">${page.t("impact.lost")}</th>
                <th class="num">${view.ofReading() ? page.t("reading.pay-ours") : page.t("impact.before", page.t("impact.pay"))}</th>
                <th class="num">${view.ofReading() ? page.t("reading.pay-other") : page.t("impact.after", page.t("impact.pay"))}</th>
                <th class="num">${page.t("impact.difference")}</th>
            </tr>
            </thead>
            <tbody>
            @for(var firm : impact.firms())
                <tr>
                    <th scope="row">${firm.firm().name()}</th>
                    @template.programs.shift(page = page, shift = firm.total())
                </tr>
                @for(var instrument : firm.byInstrument().entrySet())
                    @if(instrument.getValue().differs() && !view.ofReading())
                        <tr class="part">
                            <td>${instrument.getKey().equals(org.kvant.program.Instrument.WHOLE) ? page.t("impact.whole") : instrument.getKey()}</td>
                            @template.programs.shift(page = page, shift = instrument.getValue())
                        </tr>
                    @endif
                @endfor
            @endfor
            </tbody>
            @if(admin)
                <tfoot>
                <tr>
                    <th scope="row">${page.t("impact.total")}</th>
                    @template.programs.shift(page = page, shift = total)
                </tr>
                </tfoot>
            @endif
        `)
        <div class="pager">@template.ui.exports(page = page)</div>
    </div>
@endif
