package org.kvant.replay;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.kvant.event.OrderEvents;
import org.kvant.text.Message;

/** Moves one book through time, and shows each stretch of unchanged book to the meters whose quantum is running. */
final class BookReplay {
    private final Book book = new Book();
    private final List<Meter> meters;
    private final RowWarnings warnings;
    /** The moments at which a quantum starts or ends, or a limit changes, that are still to come. */
    private final NavigableSet<Long> boundaries = new TreeSet<>();

    private Meter[] running = {};
    private long nowNanos;
    private boolean wasCrossed;

    BookReplay(List<Meter> meters, RowWarnings warnings) {
        this.meters = meters;
        this.warnings = warnings;
        boundaries.add(Long.MAX_VALUE);
        meters.forEach(meter -> boundaries.addAll(meter.boundaries()));
    }

    void play(OrderEvents events, LevelChanges changes) {
        long[] times = events.times();
        int from = 0;
        while (from < changes.size) {
            advanceTo(times[changes.events[from]]);
            int to = changes.size;
            long boundary = boundaries.first();
            while (times[changes.events[to - 1]] >= boundary) {
                to--;
            }
            playBetweenBoundaries(events, changes, from, to);
            from = to;
        }
    }

    void clear(long timeNanos) {
        advanceTo(timeNanos);
        book.clear();
    }

    void advanceTo(long timeNanos) {
        while (boundaries.first() <= timeNanos) {
            coverUntil(boundaries.pollFirst());
            running = meters.stream().filter(meter -> meter.enter(nowNanos)).toArray(Meter[]::new);
        }
        coverUntil(timeNanos);
    }

    private void playBetweenBoundaries(OrderEvents events, LevelChanges changes, int from, int to) {
        for (int at = from; at < to; at++) {
            int event = changes.events[at];
            coverUntil(events.times()[event]);
            if (changes.amounts[at] != 0) {
                Levels side = book.side(changes.sides[at]);
                side.change(changes.ranks[at], changes.amounts[at]);
                book.lastChange = events.origins()[event];
                if (side.count() > Levels.MOST) {
                    throw warnings.refusal(book.lastChange, Message.of("replay.too-many-prices", Levels.MOST));
                }
            }
        }
    }

    private void coverUntil(long timeNanos) {
        if (timeNanos > nowNanos) {
            boolean crossed = false;
            for (Meter meter : running) {
                crossed |= meter.cover(nowNanos, timeNanos, book);
            }
            if (crossed && !wasCrossed) {
                warnings.add(Warning.Kind.CROSSED, book.lastChange);
            }
            wasCrossed = crossed;
            nowNanos = timeNanos;
        }
    }
}
