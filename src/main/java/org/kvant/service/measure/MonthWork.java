package org.kvant.service.measure;

import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.kvant.obligation.Exchange;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.job.Jobs;
import org.kvant.store.job.Job;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.text.Refusal;

/**
 * Tells which background jobs can still change a month.
 *
 * @param holders each makes uploads of the rows of some dates that it has acknowledged, and still holds
 */
public record MonthWork(
        Jobs jobs,
        Exchanges exchanges,
        UploadStore uploads,
        Tapes tapes,
        DayMeasurer days,
        List<Consumer<List<LocalDate>>> holders) {
    private static final Duration POLL = Duration.ofMillis(50);

    /** An upload's dates are not known until it is read. */
    public record Pending(List<Job> bearing, long unread) {}

    /** Quick: it reads no upload. */
    public Pending pending(YearMonth month) {
        List<Job> bearing = new ArrayList<>();
        long unread = 0;
        for (Job job : jobs.active()) {
            if (job.kind() == Job.Kind.TAKE_UPLOAD && tapes.ifRead(upload(job)).isEmpty()) {
                unread++;
            } else if (bears(job, month)) {
                bearing.add(job);
            }
        }
        return new Pending(bearing, unread);
    }

    /** Of the uploads and withdrawals acknowledged so far. It reads those that wait, rather than wait for their turn. */
    public List<Job> acknowledged(YearMonth month) {
        holders.forEach(
                holder -> holder.accept(exchanges.current().market().calendar().datesOf(month)));
        return jobs.active().stream()
                .filter(job -> job.upload() != null && bears(job, month))
                .toList();
    }

    /** Those of the acknowledged that are not done, and the measuring that the exchange's own changes call for. */
    public List<Job> holding(YearMonth month, List<Job> acknowledged) {
        Set<Long> ids = acknowledged.stream().map(Job::id).collect(Collectors.toSet());
        return jobs.active().stream()
                .filter(job -> job.upload() == null ? bears(job, month) : ids.contains(job.id()))
                .toList();
    }

    /** Waits until nothing is {@link #holding} the month, or the time has run out. */
    public void await(YearMonth month, List<Job> acknowledged, Duration most) {
        long deadline = System.nanoTime() + most.toNanos();
        try {
            while (System.nanoTime() < deadline && !holding(month, acknowledged).isEmpty()) {
                Thread.sleep(POLL.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private boolean bears(Job job, YearMonth month) {
        Exchange exchange = exchanges.current();
        List<LocalDate> dates = exchange.market().calendar().datesOf(month);
        return switch (job.kind()) {
            case REREAD_UPLOADS -> true;
            case REMEASURE ->
                dates.stream().anyMatch(date -> !days.isCurrent(exchange, Objects.requireNonNull(job.firm()), date));
            case WITHDRAW_UPLOAD ->
                !Collections.disjoint(dates, uploads.datesWithRows(upload(job).id()));
            case TAKE_UPLOAD -> !Collections.disjoint(dates, datesChanged(upload(job)));
        };
    }

    private Set<LocalDate> datesChanged(Upload upload) {
        if (!upload.status().isPending()) {
            return Set.of();
        }
        try {
            Set<LocalDate> dates = new HashSet<>(tapes.of(upload).tape().datesWithRows());
            if (upload.replaces() != null) {
                dates.addAll(uploads.datesWithRows(upload.replaces()));
            }
            return dates;
        } catch (Refusal toBeRejected) {
            return Set.of();
        }
    }

    private Upload upload(Job job) {
        return uploads.get(Objects.requireNonNull(job.upload()));
    }
}
