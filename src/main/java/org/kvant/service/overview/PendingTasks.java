package org.kvant.service.overview;

import java.time.YearMonth;
import java.util.List;
import org.kvant.market.TradingCalendar;
import org.kvant.obligation.Exchange;
import org.kvant.reward.Horizon;
import org.kvant.service.Actor;
import org.kvant.service.Core;
import org.kvant.service.enrolment.JoinRequests;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.job.Jobs;
import org.kvant.service.reference.Gap;
import org.kvant.service.reference.Gaps;
import org.kvant.store.job.Job;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.DisputeStore;
import org.kvant.store.reference.ReportedDates;

/** What waits for an admin, whatever month is being looked at. */
public record PendingTasks(Core core, Exchanges exchanges, Jobs jobs, JoinRequests requests, Gaps gaps) {
    /**
     * The counts of things to do.
     *
     * @param toClose the open months with reports whose last session has passed
     */
    public record Waiting(
            long applications,
            long disputes,
            int gaps,
            long stoppedJobs,
            long activeJobs,
            List<Ended> toClose,
            Setup setup) {}

    /** A month that is over. It is ready unless its obligations lack reference data. */
    public record Ended(YearMonth month, boolean ready) {}

    /** The steps that a new portal has behind it. */
    public record Setup(boolean contracts, boolean firms, boolean participants) {}

    public Waiting of(Actor actor) {
        actor.requireAdmin();
        Exchanges.State state = exchanges.state();
        Exchange exchange = state.exchange();
        TradingCalendar calendar = exchange.market().calendar();
        List<Gap> missing = gaps.find(actor, null).gaps();
        List<Ended> toClose = new ReportedDates(core.database())
                .months(null, calendar).stream()
                        .filter(month -> state.closed(month).isEmpty()
                                && Horizon.endOf(core.today().minusDays(1), month, calendar)
                                        .isOver())
                        .map(month -> new Ended(
                                month,
                                missing.stream()
                                        .noneMatch(gap -> !calendar.monthOf(gap.first())
                                                        .isAfter(month)
                                                && !calendar.monthOf(gap.last()).isBefore(month))))
                        .toList();
        List<Job> queue = jobs.list(actor);
        long stopped =
                queue.stream().filter(job -> job.state() == Job.State.STOPPED).count();
        return new Waiting(
                requests.countWaiting(actor),
                new DisputeStore(core.database())
                        .ofFirm(null).stream().filter(Dispute::open).count(),
                missing.size(),
                stopped,
                queue.size() - stopped,
                toClose,
                new Setup(
                        !exchange.market().contracts().all().isEmpty(),
                        !core.firms().list(actor).isEmpty(),
                        !exchange.participants().isEmpty()));
    }
}
