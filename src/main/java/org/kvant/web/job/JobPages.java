package org.kvant.web.job;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjLongConsumer;
import java.util.stream.Collectors;
import org.kvant.export.ExportTable;
import org.kvant.service.Actor;
import org.kvant.service.access.Firms;
import org.kvant.service.job.Jobs;
import org.kvant.store.access.Firm;
import org.kvant.store.job.Job;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Pager;
import org.kvant.web.Request;
import org.kvant.web.Routes;

/** The queue of background work, where an admin deals with the jobs that have stopped. */
public record JobPages(Jobs jobs, Firms firms) implements Feature {
    public static final String PATH = "/admin/jobs";
    private static final int PAGE_SIZE = 100;

    public record Line(Job job, Message firm) {
        public Message what() {
            return Message.of(
                    "overview.job." + job.kind().name().toLowerCase(Locale.ROOT), Objects.toString(job.upload(), ""));
        }

        public Message state() {
            return Message.of("overview.job." + job.state().name().toLowerCase(Locale.ROOT));
        }
    }

    public record View(List<Line> lines, Pager pager, boolean active) {}

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.ADMIN, this::list);
        routes.post(PATH + "/{id}/retry", Access.ADMIN, request -> act(request, jobs::retry, "job.retried"));
        routes.post(PATH + "/{id}/dismiss", Access.ADMIN, request -> act(request, jobs::dismiss, "job.dismissed"));
    }

    private void list(Request request) {
        Map<String, Message> names = firms.list(request.actor()).stream()
                .collect(Collectors.toMap(Firm::id, firm -> Message.of("overview.subject", firm.name())));
        List<Line> lines = jobs.list(request.actor()).stream()
                .sorted(Comparator.comparing(Job::state).reversed())
                .map(job -> new Line(
                        job, names.getOrDefault(Objects.toString(job.firm(), ""), Message.of("overview.many-firms"))))
                .toList();
        if (Export.wanted(request)) {
            Export.send(request, "jobs", table(lines));
        } else {
            Pager pager = Pager.of(request, PAGE_SIZE, lines.size());
            boolean active = lines.stream().anyMatch(line -> line.job().state() != Job.State.STOPPED);
            request.render("job/jobs", new View(pager.slice(lines), pager, active));
        }
    }

    private static void act(Request request, ObjLongConsumer<Actor> action, String done) {
        action.accept(request.actor(), request.id());
        request.done(Message.of(done, Long.toString(request.id())), PATH);
    }

    private static ExportTable table(List<Line> lines) {
        return ExportTable.of(Message.of("overview.jobs"), lines)
                .number("overview.job-number", line -> line.job().id())
                .text("overview.job", line -> line.what())
                .text("enrolment.firm", line -> line.firm())
                .text("enrolment.status", line -> line.state())
                .number("overview.attempts", line -> line.job().starts())
                .text("overview.last-error", line -> line.job().error())
                .build();
    }
}
