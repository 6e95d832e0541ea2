@param org.kvant.web.Page page
@param org.kvant.trust.Doubt doubt
@param java.util.function.UnaryOperator<String> names
@param gg.jte.Content content
!{var admin = page.actor().isAdmin(); var formats = page.formats();}
<li data-kind="${doubt.kind().name()}">
    <strong class="num">${formats.money(doubt.worth())}</strong>
    <div>
        <strong>@if(admin)${names.apply(doubt.firm())} · @endif${page.t(doubt.title())}</strong>
        <p>
            ${page.t(doubt.kind().canBeSetAside() ? "trust.brings" : "trust.would-bring", formats.money(doubt.own()))}
            @for(var rival : doubt.rivals().entrySet())
                <span class="rival">${names.apply(rival.getKey())}: ${rival.getValue().signum() > 0 ? "+" : ""}${formats.money(rival.getValue())}.</span>
            @endfor
        </p>
        @if(!doubt.findings().isEmpty())
            <details open="${doubt.count() <= 3}">
                <summary class="muted">${page.t("closing.findings")} · ${doubt.count()}</summary>
                <ul>@for(var finding : doubt.findings())<li class="typed">${page.t(finding)}</li>@endfor</ul>
            </details>
        @endif
        ${content}
    </div>
</li>
