package org.kvant.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.kvant.event.Reports;
import org.kvant.market.FixedPrice;
import org.kvant.obligation.Obligation;

/** Boils a meter's stretches down to a chart's worth of slices and the longest gaps, however many there are. */
final class Tracer implements Meter.Observer {
    private static final int SLICES = 360;
    private static final int GAPS = 10;
    private static final Cause[] CAUSES = Cause.values();
    private static final Comparator<Trace.Gap> SHORTEST_FIRST = Comparator.comparingLong(Trace.Gap::nanos)
            .thenComparing(Comparator.comparingLong(Trace.Gap::startNanos).reversed());

    private final Reports reports;
    private final boolean inRoubles;
    private final long startNanos;
    private final long endNanos;
    private final long sliceNanos;
    private final List<Sums> slices = new ArrayList<>();
    private final PriorityQueue<Trace.Gap> longest = new PriorityQueue<>(SHORTEST_FIRST);
    private final long[] gapCauses = new long[CAUSES.length];
    private boolean inGap;
    private long gapStartNanos;
    private long gapOrigin;
    private long gapCount;

    private static final class Sums {
        private final long[] lostNanos = new long[CAUSES.length];
        private long presentNanos;
        private long quotedNanos;
        private double spread;
        private long widest = Meter.NONE;
        private long limit = Meter.NONE;
        private double bidSize;
        private double askSize;
    }

    Tracer(Obligation obligation, Reports reports) {
        inRoubles = obligation.row().sizeInRoubles();
        this.reports = reports;
        startNanos = obligation.startNanos();
        endNanos = obligation.endNanos();
        sliceNanos = -Math.floorDiv(startNanos - endNanos, SLICES);
        for (long from = startNanos; from < endNanos; from += sliceNanos) {
            slices.add(new Sums());
        }
    }

    @Override
    public void stretch(long fromNanos, long toNanos, @Nullable Cause cause, long spread, long limit, Book book) {
        if (cause == null) {
            endGap(fromNanos);
        } else {
            beginGap(fromNanos, book);
            gapCauses[cause.ordinal()] += toNanos - fromNanos;
        }
        long from = fromNanos;
        while (from < toNanos) {
            int index = (int) ((from - startNanos) / sliceNanos);
            long nanos = Math.min(toNanos, startNanos + (index + 1) * sliceNanos) - from;
            Sums sums = slices.get(index);
            if (cause == null) {
                sums.presentNanos += nanos;
            } else {
                sums.lostNanos[cause.ordinal()] += nanos;
            }
            if (spread != Meter.NONE) {
                sums.quotedNanos += nanos;
                sums.spread += (double) spread * nanos;
                sums.widest = Math.max(sums.widest, spread);
            }
            sums.limit = limit == Meter.NONE ? sums.limit : limit;
            sums.bidSize += book.bids.size(inRoubles) * nanos;
            sums.askSize += book.asks.size(inRoubles) * nanos;
            from += nanos;
        }
    }

    Trace trace() {
        endGap(endNanos);
        List<Trace.Slice> result = new ArrayList<>();
        for (Sums sums : slices) {
            long from = startNanos + result.size() * sliceNanos;
            long to = Math.min(endNanos, from + sliceNanos);
            boolean quoted = sums.quotedNanos > 0;
            result.add(new Trace.Slice(
                    from,
                    to,
                    sums.presentNanos,
                    sums.presentNanos == to - from ? null : costliest(sums.lostNanos),
                    quoted ? FixedPrice.toDecimal(Math.round(sums.spread / sums.quotedNanos)) : null,
                    quoted ? FixedPrice.toDecimal(sums.widest) : null,
                    sums.limit == Meter.NONE ? null : FixedPrice.toDecimal(sums.limit),
                    Math.round(sums.bidSize / (double) (to - from)),
                    Math.round(sums.askSize / (double) (to - from))));
        }
        return new Trace(
                List.copyOf(result),
                longest.stream().sorted(SHORTEST_FIRST.reversed()).toList(),
                gapCount);
    }

    private void beginGap(long timeNanos, Book book) {
        if (!inGap) {
            inGap = true;
            gapStartNanos = timeNanos;
            gapOrigin = book.lastChange;
            Arrays.fill(gapCauses, 0);
        }
    }

    private void endGap(long timeNanos) {
        if (!inGap) {
            return;
        }
        inGap = false;
        gapCount++;
        if (longest.size() < GAPS || longest.element().nanos() < timeNanos - gapStartNanos) {
            longest.add(new Trace.Gap(
                    gapStartNanos,
                    timeNanos,
                    costliest(gapCauses),
                    gapOrigin == Book.UNCHANGED ? null : reports.origin(gapOrigin)));
            if (longest.size() > GAPS) {
                longest.remove();
            }
        }
    }

    private static Cause costliest(long[] nanosByCause) {
        return Arrays.stream(CAUSES)
                .max(Comparator.comparingLong(cause -> nanosByCause[cause.ordinal()]))
                .orElseThrow();
    }
}
