package org.kvant.tape.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kvant.event.Action;
import org.kvant.event.OrderEvents;
import org.kvant.input.Remark;
import org.kvant.input.Remarks;
import org.kvant.market.MoscowTime;
import org.kvant.tape.TapeRow;
import org.kvant.tape.TapeRows;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** The fills of orders that a table gives only in their final state, made from the trade reports. */
final class TableFills {
    private static final int MOST_ORDERS_AND_TRADES = 400_000;
    private static final Comparator<FiledRow> BY_TIME = Comparator.comparingLong(fill -> fill.row().timeNanos);

    private final Playback playback;
    private final Map<Long, Order> orders = new HashMap<>();
    private final List<FiledRow> fills = new ArrayList<>();
    private final List<FiledRow> unexplained = new ArrayList<>();
    private final List<FiledRow> filledOvernight = new ArrayList<>();
    private int held;

    private static final class Order {
        final List<FiledRow> trades = new ArrayList<>(1);
        final List<FiledRow> tradesOfOtherDates = new ArrayList<>(0);

        @Nullable
        FiledRow add;

        long cancelNanos = Long.MAX_VALUE;
    }

    TableFills(ContractDay day, Playback playback) {
        this.playback = playback;
        TradeMerge.play(day.trades(), playback, trade -> order(trade).trades.add(hold(trade)));
        for (List<Feed> ofDate : day.tradesOfOtherDates()) {
            TradeMerge.play(
                    ofDate, playback, trade -> order(trade).tradesOfOtherDates.add(hold(trade)));
        }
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
            boolean refill(TapeRows rows) {
                if (remaining.hasNext()) {
                    FiledRow fill = remaining.next();
                    rows.add(fill.row());
                    rows.origins()[0] = OrderEvents.origin(fill.file(), fill.row().line);
                }
                return rows.size > 0;
            }
        };
    }

    /** Notes the orders that were filled further than the trade reports show, or after the midnight that ends them. */
    void remark(Remarks remarks) {
        remark(unexplained, Remark.FILLED_WITHOUT_TRADES, remarks);
        remark(filledOvernight, Remark.FILLED_OVERNIGHT, remarks);
    }

    private void remark(List<FiledRow> adds, Remark remark, Remarks remarks) {
        adds.stream().sorted(BY_TIME).forEach(add -> remarks.add(remark, playback.place(add.file(), add.row().line)));
    }

    private void see(Cursor cursor) {
        TapeRow row = cursor.row;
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
        TapeRow placed = add.row();
        long missing = placed.number
                - order.trades.stream().mapToLong(trade -> trade.row().quantity).sum();
        boolean withdrawn = order.cancelNanos != Long.MAX_VALUE;
        Set<Long> numbers = new HashSet<>();
        order.trades.forEach(trade -> numbers.add(trade.row().number));
        int ofOwnDate = order.trades.size();
        for (FiledRow trade : order.tradesOfOtherDates) {
            TapeRow row = trade.row();
            boolean inLife = MoscowTime.date(row.timeNanos).compareTo(MoscowTime.date(placed.timeNanos)) >= 0
                    && row.timeNanos <= order.cancelNanos;
            if (inLife && (withdrawn || missing > 0) && numbers.add(row.number)) {
                order.trades.add(trade);
                missing -= row.quantity;
            }
        }
        if (!withdrawn && order.trades.size() > ofOwnDate) {
            filledOvernight.add(add);
        }
        long left = placed.orderQuantity;
        if (missing > 0) {
            // Nothing says when that part left the book, so it is not counted as ever standing there.
            unexplained.add(add);
            left -= takeOff(FiledRow.copyOf(add.file(), placed), Action.CANCEL, placed, Math.min(left, missing));
        }
        order.trades.sort(BY_TIME);
        for (FiledRow trade : order.trades) {
            TapeRow row = trade.row();
            // A time in whole seconds may fall just outside the order's life in microseconds.
            row.timeNanos = Math.min(Math.max(row.timeNanos, placed.timeNanos), order.cancelNanos);
            left -= takeOff(trade, Action.FILL, placed, Math.min(left, row.quantity));
        }
    }

    private long takeOff(FiledRow event, Action action, TapeRow placed, long quantity) {
        TapeRow row = event.row();
        row.clearDetails();
        row.action = action;
        row.account = placed.account;
        row.type = placed.type;
        row.quantity = quantity;
        if (quantity > 0) {
            fills.add(event);
        }
        return quantity;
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
