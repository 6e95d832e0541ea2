package org.kvant.tape.merge;

import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderSink;
import org.kvant.market.MoscowTime;
import org.kvant.tape.TapeRows;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Plays cursors of order events in time order. Only at a moment that two cursors share is there any more to do. */
public final class OrderMerge {
    private static final int MOST_AT_ONE_MOMENT = 250_000;
    private static final int BATCH_EVENTS = 2_000;

    private final Playback playback;
    private final OrderSink sink;
    private final TapeRows detailed = new TapeRows();
    private final OrderEvents events;
    private final @Nullable Icebergs icebergs;
    /** Copies and other formats may time an event more or less finely, so there its twin is sought all over its second. */
    private final boolean bySeconds;

    private final PriorityQueue<Cursor> heads =
            new PriorityQueue<>((one, other) -> one.row.timeNanos != other.row.timeNanos
                    ? Long.compare(one.row.timeNanos, other.row.timeNanos)
                    : Integer.compare(one.unit, other.unit));

    private OrderMerge(ContractDay day, Playback playback, OrderSink sink) {
        this.playback = playback;
        this.sink = sink;
        icebergs = day.mayHoldIcebergs() ? new Icebergs(playback) : null;
        events = icebergs == null ? new OrderEvents() : detailed;
        bySeconds = day.hasCopies() || !day.overlappingLogs().isEmpty();
    }

    /** Plays one contract's feeds of one date. If it has sessions, the sink is cleared at each of the given moments. */
    public static void play(ContractDay day, List<Long> clears, Playback playback, OrderSink sink) {
        OrderMerge merge = new OrderMerge(day, playback, sink);
        playback.cursors(day.orders()).forEach(merge::advance);
        if (!day.states().isEmpty()) {
            merge.advance(new TableFills(day, playback).cursor());
        }
        for (long clear : day.hasSessions() ? clears : List.<Long>of()) {
            merge.playBefore(clear);
            sink.clear(clear);
        }
        merge.playBefore(Long.MAX_VALUE);
    }

    private void playBefore(long endNanos) {
        while (gatherBefore(endNanos)) {
            OrderEvents visible = icebergs == null ? events : icebergs.visibleOf(detailed);
            if (visible.size > 0) {
                sink.accept(visible);
            }
        }
        if (icebergs != null) {
            icebergs.clear();
        }
    }

    /** Refills the batch, and returns whether it has any event. */
    private boolean gatherBefore(long endNanos) {
        events.size = 0;
        while (events.size < BATCH_EVENTS && nextNanos() < endNanos) {
            gather(endNanos);
        }
        // Icebergs are followed a whole moment at a time.
        while (icebergs != null && events.size > 0 && nextNanos() == events.times()[events.size - 1]) {
            checkCrowd(events.size - BATCH_EVENTS, heads.element());
            gather(nextNanos() + 1);
        }
        return events.size > 0;
    }

    private void gather(long endNanos) {
        long now = nextNanos();
        if (bySeconds) {
            gatherWithoutRepeats(Math.min(endNanos, now - now % MoscowTime.SECOND_NANOS + MoscowTime.SECOND_NANOS));
            return;
        }
        Cursor first = heads.remove();
        if (nextNanos() == now) {
            heads.add(first);
            gatherWithoutRepeats(now + 1);
        } else {
            first.copyRun(Math.min(nextNanos(), endNanos), events);
            advance(first);
        }
    }

    private void gatherWithoutRepeats(long endNanos) {
        Repeats repeats = new Repeats();
        int played = 0;
        while (nextNanos() < endNanos) {
            Cursor cursor = heads.remove();
            if (!repeats.isRepeat(cursor)) {
                checkCrowd(++played, cursor);
                cursor.copyRun(cursor.row.timeNanos, events);
            }
            advance(cursor);
        }
    }

    private void checkCrowd(int count, Cursor cursor) {
        if (count > MOST_AT_ONE_MOMENT) {
            throw new Refusal(
                    playback.place(cursor.file, cursor.row.line),
                    Message.of("report.crowded-moment", MOST_AT_ONE_MOMENT));
        }
    }

    private long nextNanos() {
        return heads.isEmpty() ? Long.MAX_VALUE : heads.element().row.timeNanos;
    }

    private void advance(Cursor cursor) {
        if (cursor.advance()) {
            heads.add(cursor);
        }
    }
}
