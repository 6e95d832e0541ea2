package org.kvant.report.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kvant.event.Action;
import org.kvant.event.OrderEvents;
import org.kvant.report.tape.Row;
import org.kvant.report.tape.Rows;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** The fills of orders that a table gives only in their final state, made from the trade reports. */
final class TableFills {
    private static final int MOST_ORDERS_AND_TRADES = 400_000;
    private static final Comparator<FiledRow> BY_TIME = Comparator.comparingLong(fill -> fill.row().timeNanos);

    private final Playback playback;
    private final Map<Long, Order> orders = new HashMap<>();
    private final List<FiledRow> fills = new ArrayList<>();
    private final List<FiledRow> unexplained = new ArrayList<>();
    private int held;

    private static final class Order {
        final List<FiledRow> trades = new ArrayList<>(1);

        @Nullable
        FiledRow add;

        long cancelNanos = Long.MAX_VALUE;
    }

    TableFills(ContractDay day, Playback playback) {
        this.playback = playback;
        TradeMerge.play(day.trades(), playback, trade -> order(trade).trades.add(hold(trade)));
        for (Cursor cursor : playback.cursors(day.states())) {
            while (cursor.advance()) {
                see(cursor);
            }
        }
        for (Order order : orders.values()) {
            if (order.add != null) {
                fill(order, order.add);
            }
        }
        fills.sort(BY_TIME);
    }

    Cursor cursor() {
        Iterator<FiledRow> remaining = fills.iterator();
        return new Cursor(-1) {
            @Override
            boolean refill(Rows rows) {
                if (remaining.hasNext()) {
                    FiledRow fill = remaining.next();
                    rows.add(fill.row());
                    rows.origins()[0] = OrderEvents.origin(fill.file(), fill.row().line);
                }
                return rows.size > 0;
            }
        };
    }

    /** The orders that were filled further than the trade reports show. */
    List<Place> unexplained() {
        return unexplained.stream()
                .sorted(BY_TIME)
                .map(add -> playback.place(add.file(), add.row().line))
                .toList();
    }

    private void see(Cursor cursor) {
        Row row = cursor.row;
        Order order = orders.get(row.orderId);
        if (row.action == Action.CANCEL && order != null) {
            order.cancelNanos = row.timeNanos;
        } else if (row.action == Action.ADD && (order != null || row.number > 0)) {
            FiledRow add = FiledRow.copyOf(cursor.file, row);
            order = order(add);
            // Of the day's several tables, the latest shows the most filled.
            if (order.add == null || order.add.row().number < row.number) {
                order.add = order.add == null ? hold(add) : add;
            }
        }
    }

    private void fill(Order order, FiledRow add) {
        Row placed = add.row();
        order.trades.sort(BY_TIME);
        long left = placed.orderQuantity;
        long missing = placed.number
                - order.trades.stream().mapToLong(trade -> trade.row().quantity).sum();
        if (missing > 0) {
            // Nothing says when that part left the book, so it is not counted as ever standing there.
            unexplained.add(add);
            takeOff(FiledRow.copyOf(add.file(), placed), Action.CANCEL, placed, left, missing);
            left -= missing;
        }
        for (FiledRow trade : order.trades) {
            Row row = trade.row();
            long quantity = row.quantity;
            // A time in whole seconds may fall just outside the order's life in microseconds.
            row.timeNanos = Math.min(Math.max(row.timeNanos, placed.timeNanos), order.cancelNanos);
            takeOff(trade, Action.FILL, placed, left, quantity);
            left -= quantity;
        }
    }

    /** An iceberg's public part is refilled from the hidden one, so it shrinks only once that has run out. */
    private void takeOff(FiledRow event, Action action, Row placed, long left, long quantity) {
        Row row = event.row();
        row.clearDetails();
        row.action = action;
        row.account = placed.account;
        row.type = placed.type;
        row.quantity = Math.min(placed.quantity, left) - Math.min(placed.quantity, left - quantity);
        if (row.quantity > 0) {
            fills.add(event);
        }
    }

    private Order order(FiledRow of) {
        return orders.computeIfAbsent(of.row().orderId, id -> new Order());
    }

    private FiledRow hold(FiledRow row) {
        if (++held > MOST_ORDERS_AND_TRADES) {
            throw new Refusal(
                    playback.place(row.file(), row.row().line),
                    Message.of("report.large-join", MOST_ORDERS_AND_TRADES));
        }
        return row;
    }
}
