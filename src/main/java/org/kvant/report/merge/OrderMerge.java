package org.kvant.report.merge;

import java.util.List;
import java.util.PriorityQueue;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderSink;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Plays cursors of order events in time order. Only at a moment that two cursors share is there any more to do. */
public final class OrderMerge {
    private static final int MOST_AT_ONE_MOMENT = 250_000;
    private static final int BATCH_EVENTS = 2_000;

    private final Playback playback;
    private final OrderSink sink;
    private final OrderEvents events = new OrderEvents();
    private final PriorityQueue<Cursor> heads =
            new PriorityQueue<>((one, other) -> one.row.timeNanos != other.row.timeNanos
                    ? Long.compare(one.row.timeNanos, other.row.timeNanos)
                    : Integer.compare(one.unit, other.unit));

    private OrderMerge(Playback playback, OrderSink sink) {
        this.playback = playback;
        this.sink = sink;
    }

    /** Plays one contract's feeds of one date, with the sink cleared at each of the given moments. */
    public static void play(ContractDay day, List<Long> clears, Playback playback, OrderSink sink) {
        OrderMerge merge = new OrderMerge(playback, sink);
        playback.cursors(day.orders()).forEach(merge::advance);
        if (!day.states().isEmpty()) {
            merge.advance(new TableFills(day, playback).cursor());
        }
        for (long clear : clears) {
            merge.playBefore(clear);
            sink.clear(clear);
        }
        merge.playBefore(Long.MAX_VALUE);
    }

    private void playBefore(long endNanos) {
        while (gatherBefore(endNanos)) {
            sink.accept(events);
        }
    }

    /** Refills the batch, and returns whether it has any event. */
    private boolean gatherBefore(long endNanos) {
        events.size = 0;
        while (events.size < BATCH_EVENTS && !heads.isEmpty() && heads.element().row.timeNanos < endNanos) {
            Cursor first = heads.remove();
            long next = heads.isEmpty() ? Long.MAX_VALUE : heads.element().row.timeNanos;
            if (first.row.timeNanos == next) {
                heads.add(first);
                gatherSharedMoment(next);
            } else {
                first.copyRun(Math.min(next, endNanos), events);
                advance(first);
            }
        }
        return events.size > 0;
    }

    private void gatherSharedMoment(long timeNanos) {
        Repeats repeats = new Repeats();
        int played = 0;
        while (!heads.isEmpty() && heads.element().row.timeNanos == timeNanos) {
            Cursor cursor = heads.remove();
            if (!repeats.isRepeat(cursor.row, cursor.unit)) {
                if (++played > MOST_AT_ONE_MOMENT) {
                    throw new Refusal(
                            playback.place(cursor.file, cursor.row.line),
                            Message.of("report.crowded-moment", MOST_AT_ONE_MOMENT));
                }
                cursor.copyRun(timeNanos, events);
            }
            advance(cursor);
        }
    }

    private void advance(Cursor cursor) {
        if (cursor.advance()) {
            heads.add(cursor);
        }
    }
}
