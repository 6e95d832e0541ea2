@import org.kvant.live.State
@import org.kvant.service.today.Wording
@import org.kvant.web.Urls
@param org.kvant.web.Page page
@param org.kvant.web.today.TodayPages.Lines view
<div class="board panel" data-stale="${page.t("today.stale")}">
    @if(view.lines().isEmpty())
        @template.ui.empty(icon = "moon", title = page.t("today.no-obligations"))
    @else
        <ul class="firm-lines">
            @for(var line : view.lines())
                <li>
                    <a id="firm-${line.firm().id()}" hx-preserve href="${Urls.with("/today", "firm", line.firm().id())}">${line.firm().name()}</a>
                    <span class="actions">
                        @for(State state : State.values())
                            !{long count = state == State.LOST ? line.missed() : line.count(state);}
                            @if(count > 0)
                                @template.today.state(page = page, state = state, count = count)
                            @endif
                        @endfor
                        @if(line.running().isEmpty())<span class="muted">${page.t("today.nothing-running")}</span>@endif
                    </span>
                    <span>
                        @if(line.tightest() != null)${page.t("today.tightest", line.tightest().label(), Wording.span(line.tightest().slackNanos()))}@endif
                        @if(line.atStake().signum() > 0)<span class="bad d-block">${page.t("today.largest-stake", page.formats().wholeRoubles(line.atStake()))}</span>@endif
                    </span>
                    !{var quietest = line.streams().stream().min(java.util.Comparator.comparingLong(stream -> stream.heardNanos()));}
                    <span class="${quietest.filter(stream -> stream.silent()).isPresent() ? "warn" : "muted"}">${quietest.isPresent() ? page.t("today.heard", Wording.time(quietest.get().heardNanos())) : page.t("today.no-stream")}</span>
                </li>
            @endfor
        </ul>
    @endif
</div>
