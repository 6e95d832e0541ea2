package org.kvant.live;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.kvant.event.EventKind;
import org.kvant.market.Market;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Duty;
import org.kvant.program.Participant;
import org.kvant.replay.LiveReplay;
import org.kvant.replay.SoFar;
import org.kvant.tape.Splice;
import org.kvant.tape.Tape;
import org.kvant.tape.TrackKind;
import org.kvant.tape.merge.TapeReports;
import org.kvant.tape.merge.TapeSource;

/**
 * One firm's date while its rows come in. The day up to a recent moment is settled: its figures are added up, and its
 * rows dropped but for those of the orders then resting. The rest goes through the ordinary merge and replay each time.
 */
public final class RunningDay implements AutoCloseable {
    private final Market market;
    private final LocalDate date;
    private final Bounds bounds;
    private final Map<String, Window> windows = new LinkedHashMap<>();
    private final Map<String, Long> reachOfFiles = new HashMap<>();
    private final Map<String, Long> lastRowOfStreams = new HashMap<>();

    private List<SoFar> settled;
    private long settledNanos;
    private long rowsAfterSettling;
    private long earliestLateNanos = Long.MAX_VALUE;

    /**
     * What the work may take.
     *
     * @param unsettledRows about so many of the latest rows are left unsettled, so that one may come out of turn among them
     * @param unsettledNanos and at least so much time
     */
    public record Bounds(int mostOrders, Path scratch, int unsettledRows, long unsettledNanos) {
        public static Bounds usual(int mostOrders, Path scratch) {
            return new Bounds(mostOrders, scratch, 10_000, 2 * MoscowTime.SECOND_NANOS);
        }

        public Bounds leaving(long nanos) {
            return new Bounds(mostOrders, scratch, unsettledRows, nanos);
        }
    }

    public RunningDay(Market market, LocalDate date, List<Duty> duties, Bounds bounds) {
        this.market = market;
        this.date = date;
        this.bounds = bounds;
        settled = SoFar.nothing(duties);
    }

    /** Before anything is settled. The file is taken to reach its last row, or the moment vouched for if that is later. */
    public void addFile(TapeSource file, long vouchedNanos) {
        reachOfFiles.put(file.id(), Math.max(vouchedNanos, file.tape().times().getMax()));
        Tape ofDate = file.tape().on(date, market.calendar());
        windows.put(
                file.id(),
                new Window(new TapeSource(file.id(), ofDate, file.filter(), file.fromExchange()), bounds.scratch()));
    }

    /** Takes a stream's next rows, but for those of its first {@code repeatedLines}. */
    public void extend(TapeSource more, long repeatedLines) {
        lastRowOfStreams.merge(more.id(), Math.max(0, more.tape().times().getMax()), Math::max);
        Tape ofDate = more.tape().on(date, market.calendar());
        Splice.Choice fresh = (rows, at) -> {
            boolean isNew = rows.origins()[at] > repeatedLines;
            if (isNew && rows.times()[at] <= settledNanos) {
                earliestLateNanos = Math.min(earliestLateNanos, rows.times()[at]);
            }
            return isNew;
        };
        Window window = windows.get(more.id());
        if (window == null) {
            window = new Window(new TapeSource(more.id(), ofDate, more.filter()), bounds.scratch());
            window.keep(fresh);
            windows.put(more.id(), window);
        } else {
            window.add(ofDate, fresh);
        }
        // An annulment bears its own time, and not that of the trade which has been counted.
        if (ofDate.index().tracks().stream().anyMatch(track -> track.kind() == TrackKind.CLEARING)
                && settledNanos > 0) {
            earliestLateNanos = Math.min(earliestLateNanos, settledNanos);
        }
    }

    /** By how much a row came after its time was settled. If one did, the day must be made again. */
    public OptionalLong overdueNanos() {
        return earliestLateNanos == Long.MAX_VALUE
                ? OptionalLong.empty()
                : OptionalLong.of(settledNanos - earliestLateNanos);
    }

    public boolean remembers(long momentNanos) {
        return momentNanos >= settledNanos;
    }

    /** Takes, by a stream's id, the moment up to which it has said that it holds all there is. */
    public List<Standing> at(long momentNanos, ToLongFunction<String> vouchedNanos) {
        Map<String, Long> reachOfStreams = new HashMap<>();
        lastRowOfStreams.forEach((id, last) -> reachOfStreams.put(id, Math.max(last, vouchedNanos.applyAsLong(id))));
        TapeReports reports = reports();
        Map<String, Long> reaches = new HashMap<>();
        ToLongFunction<Participant> reach = participant ->
                reaches.computeIfAbsent(participant.id(), id -> reach(reports, participant, reachOfStreams));
        settle(settlingPoint(momentNanos, reachOfStreams.values()), reach);
        return new LiveReplay(reports(), bounds.mostOrders(), reach)
                .advance(settled, settledNanos, momentNanos).figures().stream()
                        .map(soFar -> Standing.of(soFar, momentNanos, reach.applyAsLong(soFar.participant())))
                        .toList();
    }

    @Override
    public void close() {
        windows.values().forEach(Window::close);
    }

    /** Any of a participant's streams may hold the cancel of an order that rests, so all must reach a moment. */
    private long reach(TapeReports reports, Participant participant, Map<String, Long> reachOfStreams) {
        Set<String> sources = reports.sourcesWithOrders(date, participant.accounts());
        return Math.max(
                sources.stream()
                        .mapToLong(id -> reachOfFiles.getOrDefault(id, 0L))
                        .max()
                        .orElse(0),
                sources.stream()
                        .filter(reachOfStreams::containsKey)
                        .mapToLong(id -> reachOfStreams.getOrDefault(id, 0L))
                        .min()
                        .orElse(0));
    }

    /** The last nanosecond of a second, for copies of an event may be timed anywhere within theirs. */
    private long settlingPoint(long momentNanos, Collection<Long> reachOfStreams) {
        long rows = rowCount();
        if (rows <= 2 * Math.max(rowsAfterSettling, bounds.unsettledRows())) {
            return settledNanos;
        }
        LongSummaryStatistics times = new LongSummaryStatistics();
        windows.values().forEach(window -> times.combine(window.source().tape().times()));
        long latest = Math.min(momentNanos, times.getMax());
        long earliest = Math.max(settledNanos, times.getMin());
        long point = latest - Math.max(0, latest - earliest) / rows * bounds.unsettledRows();
        for (long reach : reachOfStreams) {
            // One that has fallen silent holds nothing up. If it comes back with rows, the day is made again.
            point = reach < latest - Standing.QUIET_NANOS ? point : Math.min(point, reach);
        }
        point = Math.min(point, latest - bounds.unsettledNanos());
        return point - point % MoscowTime.SECOND_NANOS - 1;
    }

    private void settle(long pointNanos, ToLongFunction<Participant> reach) {
        if (pointNanos > settledNanos) {
            LiveReplay.Result result =
                    new LiveReplay(reports(), bounds.mostOrders(), reach).advance(settled, settledNanos, pointNanos);
            for (Window window : windows.values()) {
                window.keep((rows, at) -> rows.times()[at] > pointNanos
                        || result.resting()
                                .needs(rows.orders()[at], EventKind.action(rows.kinds()[at]), rows.times()[at]));
            }
            settled = result.figures();
            settledNanos = pointNanos;
            rowsAfterSettling = rowCount();
        }
    }

    /** How many rows the next call of {@link #at} would go through. */
    public long rowCount() {
        return windows.values().stream().mapToLong(Window::rowCount).sum();
    }

    private TapeReports reports() {
        return new TapeReports(windows.values().stream().map(Window::source).toList(), market);
    }
}
