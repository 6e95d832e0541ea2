@import org.kvant.live.State
@import org.kvant.market.MoscowTime
@import org.kvant.service.today.Wording
@param org.kvant.web.Page page
@param org.kvant.web.today.TodayPages.View view
!{var board = view.board();}
<div class="board stack" data-stale="${page.t("today.stale")}">
    <p class="actions tally">
        <span><span class="muted">${page.formats().date(MoscowTime.date(board.momentNanos()))}</span> <strong id="moment">${Wording.time(board.momentNanos())}</strong> <span class="muted">${page.t("today.moscow")}</span></span>
        @for(State state : State.values())
            @if(board.count(state) > 0)
                @template.today.state(page = page, state = state, count = board.count(state))
            @endif
        @endfor
    </p>
    @if(board.problem() != null)
        <div class="notice notice-warn typed">${page.t(board.problem())}</div>
    @endif
    @for(var stream : board.streams())
        @if(stream.silent())
            <div class="notice notice-warn typed">${page.t("today.silent-since", stream.row().name(), Wording.time(stream.heardNanos()))}</div>
        @endif
    @endfor
    @for(var quorum : board.quorums())
        !{var day = quorum.standing(); var open = day.state() != State.SECURED && day.state() != State.UPCOMING;}
        @if(open)
            <div class="panel panel-body quorum">
                @template.today.state(page = page, state = day.state())
                <strong>${page.t(day.program().name())}</strong>
                <span>${page.t("today.quorum", day.needed(), day.secured(), day.onCourse())}@if(day.byVolume() > 0) ${page.t("today.quorum-by-volume", day.byVolume())}@endif</span>
                <span class="${quorum.stake().isLast() ? "bad" : "muted"}">${page.t(quorum.stake().text())}</span>
            </div>
        @endif
    @endfor
    @if(board.running().isEmpty())
        <div class="panel">@template.ui.empty(icon = "moon", title = page.t(board.others().isEmpty() ? "today.no-obligations" : "today.nothing-running"))</div>
    @else
        <ul class="tiles" aria-label="${page.t("today.running")}">
            @for(var tile : board.running())
                @template.today.tile(page = page, tile = tile)
            @endfor
        </ul>
        <p class="muted key">${page.t("today.key")}</p>
    @endif
    @if(!view.wall())
        <div class="columns">
            @if(!board.others().isEmpty())
                @template.today.periods(page = page, periods = board.others())
            @endif
            @template.today.streams(page = page, view = view)
        </div>
    @endif
</div>
