package org.kvant.service.overview;

import java.util.List;
import org.kvant.service.Actor;
import org.kvant.service.enrolment.JoinRequests;
import org.kvant.service.job.Jobs;
import org.kvant.service.reference.Gap;
import org.kvant.service.reference.Gaps;
import org.kvant.store.job.Job;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.DisputeStore;

/** What waits for an admin, whatever month is being looked at. */
public record PendingTasks(Readiness readiness, Gaps gaps, Jobs jobs, JoinRequests requests, DisputeStore disputes) {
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
            List<Readiness.Ended> toClose,
            Readiness.Setup setup) {}

    public Waiting of(Actor actor) {
        actor.requireAdmin();

        List<Gap> missing = gaps.find(actor, null).gaps();
        List<Job> queue = jobs.list(actor);
        long stopped =
                queue.stream().filter(job -> job.state() == Job.State.STOPPED).count();
        return new Waiting(
                requests.countWaiting(actor),
                disputes.ofFirm(null).stream().filter(Dispute::open).count(),
                missing.size(),
                stopped,
                queue.size() - stopped,
                readiness.ended(missing),
                readiness.setup(actor));
    }
}
