@import org.kvant.live.State
@import org.kvant.live.UnitStanding
@param org.kvant.web.Page page
@param java.util.List<org.kvant.service.today.Board.Period> periods
@template.ui.panel(title = page.t("today.other-quanta"), content = @`
    <ul class="list-unstyled stack">
        @for(var period : periods)
            <li>
                <div>${page.t("today.about", period.program(), period.quantum(), period.hours())}</div>
                @for(State state : State.values())
                    @if(!period.in(state).isEmpty())
                        @template.today.state(page = page, state = state, count = (long) period.in(state).size())
                    @endif
                @endfor
                <span class="bad">${String.join(", ", period.in(State.LOST).stream().map(UnitStanding::label).toList())}</span>
            </li>
        @endfor
    </ul>
`)
