package org.kvant.report.merge;

import java.util.List;
import java.util.PriorityQueue;
import org.kvant.event.OrderEvent;
import org.kvant.event.OrderSink;
import org.kvant.report.tape.Row;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Plays cursors of order events in time order. Only at a moment that two cursors share is there any more to do. */
public final class OrderMerge {
    private static final int MOST_AT_ONE_MOMENT = 250_000;

    private final Playback playback;
    private final OrderSink sink;
    private final OrderEvent event = new OrderEvent();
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
        while (!heads.isEmpty() && heads.element().row.timeNanos < endNanos) {
            Cursor first = heads.remove();
            long next = heads.isEmpty() ? Long.MAX_VALUE : heads.element().row.timeNanos;
            if (first.row.timeNanos == next) {
                heads.add(first);
                playSharedMoment(next);
            } else {
                playAlone(first, Math.min(next, endNanos));
            }
        }
    }

    private void playAlone(Cursor cursor, long endNanos) {
        do {
            emit(cursor);
            if (!cursor.advance()) {
                return;
            }
        } while (cursor.row.timeNanos < endNanos);
        heads.add(cursor);
    }

    private void playSharedMoment(long timeNanos) {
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
                emit(cursor);
            }
            advance(cursor);
        }
    }

    private void advance(Cursor cursor) {
        if (cursor.advance()) {
            heads.add(cursor);
        }
    }

    private void emit(Cursor cursor) {
        Row row = cursor.row;
        event.timeNanos = row.timeNanos;
        event.account = row.account;
        event.orderId = row.orderId;
        event.side = row.side;
        event.action = row.action;
        event.type = row.type;
        event.price = row.price;
        event.quantity = row.quantity;
        event.file = cursor.file;
        event.line = row.line;
        sink.accept(event);
    }
}
