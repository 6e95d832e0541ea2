package org.kvant.service.notice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.overview.PendingTasks;
import org.kvant.store.iss.FetchStatus;
import org.kvant.store.notice.Topic;
import org.kvant.text.Message;

/** What waits on the Overview. Each kind is one incident, until none of it is left. */
public record AdminConditions(PendingTasks tasks) {
    List<Condition> find() {
        PendingTasks.Waiting waiting = tasks.of(Actor.SYSTEM);
        return List.of(
                of(Topic.APPLICATIONS, waiting.applications()),
                of(Topic.DISPUTES, waiting.disputes()),
                of(Topic.APPROVALS, waiting.approvals()),
                of(Topic.MISSING_DATA, waiting.gaps()),
                of(Topic.STOPPED_JOBS, waiting.stoppedJobs()),
                fetch(waiting.failedFetch()),
                of(Topic.MONTHS_TO_CLOSE, waiting.toClose().size()),
                of(Topic.UNPAID_STATEMENTS, waiting.unpaid().size()));
    }

    private static Condition fetch(FetchStatus.@Nullable Failure failure) {
        return new Condition(
                Topic.FETCH_FAILING,
                null,
                Topic.FETCH_FAILING.code(),
                failure != null,
                () -> failure == null
                        ? Message.of("fetch.recovered")
                        : Message.of("fetch.failing-notice", failure.cause()),
                "/admin/reference/uploads");
    }

    private static Condition of(Topic topic, long count) {
        return new Condition(
                topic,
                null,
                topic.code(),
                count > 0,
                () -> count > 0 ? Message.of("notice.waiting", count) : Message.of("notice.none-waiting"),
                "/admin/overview");
    }
}
