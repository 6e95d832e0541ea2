@import java.util.List
@import org.kvant.trust.Assurance
@param org.kvant.web.Page page
@param org.kvant.trust.Review review
@param java.util.function.UnaryOperator<String> names
!{var admin = page.actor().isAdmin(); var formats = page.formats();}
<div id="whose-word">
    @template.ui.panel(title = page.t("trust.whose-word-pays"), flush = true, actions = @`@if(admin)@template.ui.exports(page = page, table = "word")@endif`, content = @`
        @template.ui.table(label = page.t("trust.whose-word"), content = @`
            <thead>
            <tr>
                @if(admin)<th>${page.t("closing.firm")}</th>@endif
                @for(var word : Assurance.values())<th class="num">${page.t(word.label())}</th>@endfor
                @if(admin)<th>${page.t("trust.to-rivals")}</th>@endif
            </tr>
            </thead>
            <tbody>
            @for(var backing : review.backings())
                <tr data-word="${backing.firm()}">
                    @if(admin)<td>${names.apply(backing.firm())}</td>@endif
                    @for(var word : Assurance.values())
                        !{var part = List.of(backing.recorded(), backing.confirmed(), backing.unconfirmed()).get(word.ordinal());}
                        <td class="num" data-label="${page.t(word.label())}">${formats.money(part.amount())}<div class="muted small">${page.t("trust.obligations", part.obligations())}</div></td>
                    @endfor
                    @if(admin)
                        <td class="small" data-label="${page.t("trust.to-rivals")}">
                            @if(backing.rivals().isEmpty())
                                —
                            @else
                                <details open="${backing.rivals().size() <= 3}">
                                    <summary>${page.t("trust.rival-count", backing.rivals().size())}: ${formats.money(backing.toRivals())}</summary>
                                    @for(var rival : backing.rivals().entrySet())
                                        <div>${names.apply(rival.getKey())}: ${rival.getValue().signum() > 0 ? "+" : ""}${formats.money(rival.getValue())}</div>
                                    @endfor
                                </details>
                            @endif
                        </td>
                    @endif
                </tr>
            @endfor
            </tbody>
        `)
        <p class="muted small word-note">${page.t("trust.whose-word-note")}</p>
    `)
</div>
