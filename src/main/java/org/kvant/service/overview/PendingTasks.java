package org.kvant.service.overview;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.approval.Approvals;
import org.kvant.service.enrolment.JoinRequests;
import org.kvant.service.job.Jobs;
import org.kvant.service.monthend.statement.Payments;
import org.kvant.service.monthend.statement.Settlement;
import org.kvant.service.reference.Gaps;
import org.kvant.store.iss.FetchStatus;
import org.kvant.store.job.Job;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.DisputeStore;

/** What waits for an admin, whatever month is being looked at. */
public record PendingTasks(
        Readiness readiness,
        Jobs jobs,
        JoinRequests requests,
        DisputeStore disputes,
        Approvals approvals,
        Payments payments) {
    /**
     * The counts of things to do.
     *
     * @param missing the reference data that each open month lacks
     * @param unpaid the accepted statements that wait for their money
     * @param toClose the open months with reports whose last session has passed
     */
    public record Waiting(
            long applications,
            long disputes,
            long approvals,
            Map<YearMonth, Gaps.Found> missing,
            List<Settlement> unpaid,
            long stoppedJobs,
            long activeJobs,
            List<Readiness.Ended> toClose,
            Readiness.Setup setup,
            FetchStatus.@Nullable Failure failedFetch) {
        public int gaps() {
            return missing.values().stream()
                    .mapToInt(found -> found.gaps().size())
                    .sum();
        }
    }

    public Waiting of(Actor actor) {
        actor.requireAdmin();

        Map<YearMonth, Gaps.Found> missing = readiness.missing(actor);
        List<Job> queue = jobs.list(actor);
        long stopped =
                queue.stream().filter(job -> job.state() == Job.State.STOPPED).count();
        return new Waiting(
                requests.countWaiting(actor),
                disputes.ofFirm(null).stream().filter(Dispute::open).count(),
                approvals.list(actor).waiting().size(),
                missing,
                payments.unpaid(actor),
                stopped,
                queue.size() - stopped,
                readiness.ended(missing.keySet()),
                readiness.setup(actor),
                readiness.fetch().failure().orElse(null));
    }
}
