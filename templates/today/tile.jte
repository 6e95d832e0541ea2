@import org.kvant.live.State
@import org.kvant.service.today.Wording
@param org.kvant.web.Page page
@param org.kvant.service.today.Board.Tile tile
!{var unit = tile.unit(); var state = unit.state(); var stake = tile.stake(); var wide = tile.needsAttention();}
!{var timed = state == State.QUOTING || state == State.NOT_QUOTING; var full = Wording.toFullScore(unit); var trouble = Wording.trouble(unit);}
<li class="tile ${state.code()}${wide ? " wide" : ""}" title="${page.t("today.about", unit.first().program().name(), unit.first().quantum(), unit.first().hours())}. ${page.t(state.label())}. ${page.t(stake.text())}">
    <p><strong>${unit.label()}</strong>@if(tile.namesake()) <span class="muted">${unit.participant().id()}</span>@endif
        @if(wide)
            @template.today.state(page = page, state = state)
        @elseif(stake.isSpent())
            <span class="muted">${page.t("today.spent")}</span>
        @elseif(state != State.SECURED)
            <span class="${stake.isLast() ? "bad" : "muted"}">@if(stake.isLast())<i class="bi bi-exclamation-triangle-fill" role="img" aria-label="${page.t("today.last-miss")}"></i> @endif${page.formats().wholeRoubles(stake.roubles())}</span>
        @endif
    </p>
    @if(wide && trouble.isPresent())
        <p class="cause">${page.t(trouble.get())}</p>
    @endif
    <p>
        @if(timed)
            <span><b class="slack">${page.t(Wording.span(unit.slackNanos()))}</b> <span class="${wide ? "" : "visually-hidden"}">${page.t("today.in-hand")}</span></span>
            @if(!wide && state == State.QUOTING)<i class="bi bi-check2 good" role="img" aria-label="${page.t(state.label())}"></i>@endif
        @elseif(!wide)
            <b>${page.t(state.label())}</b>
        @endif
    </p>
    @if(!wide && trouble.isPresent() && state != State.SECURED)
        <p class="muted">${page.t(trouble.get())}</p>
    @elseif(full.isPresent())
        <p class="muted">${page.t(full.get())}</p>
    @endif
    @if(unit.volumeToGo().isPresent() && state != State.NO_DATA)
        <p class="muted">${page.t("today.or-volume", unit.volumeToGo().getAsLong())}</p>
    @endif
    @if(wide)
        <p class="${stake.isLast() ? "bad fw-semibold" : ""}">${page.t(stake.text())}</p>
    @endif
</li>
