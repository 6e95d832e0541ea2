package org.kvant.report.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kvant.event.Action;
import org.kvant.event.OrderEvent;
import org.kvant.event.OrderType;
import org.kvant.event.Side;
import org.kvant.market.MoscowTime;
import org.kvant.report.Field;
import org.kvant.report.input.Cells;
import org.kvant.report.mapped.MappedRows;
import org.kvant.report.mapped.MappedTable;
import org.kvant.report.tape.Batch;
import org.kvant.report.tape.Row;
import org.kvant.report.tape.Segment;
import org.kvant.report.tape.TrackKey;
import org.kvant.report.tape.TrackKind;

/** Reads the rows of an order log whose numbers are bare digits and whose words have all been seen before. */
final class PlainRows {
    private static final Side[] SIDES = Side.values();
    private static final Action[] ACTIONS = Action.values();
    private static final OrderType[] TYPES = OrderType.values();

    private final TimeValues time;
    private final Values order;
    private final Values price;
    private final Values quantity;
    private final Values rest;
    private final KnownValues session;
    private final KnownValues account;
    private final KnownValues contract;
    private final KnownValues side;
    private final KnownValues action;
    private final KnownValues type;
    private final List<Values> present;
    private final List<Lane> lanes = new ArrayList<>();
    private final Map<String, Integer> laneOf = new HashMap<>();

    /** Where one contract's rows went last. */
    private static final class Lane {
        final String contract;

        @Nullable
        Segment segment;

        Lane(String contract) {
            this.contract = contract;
        }
    }

    PlainRows(MappedTable table, Grid grid) {
        time = new TimeValues(grid, table.column(Field.TIME).index());
        order = new WholeNumbers(grid, table.column(Field.ORDER_ID).index());
        price = new PriceValues(
                grid, table.column(Field.PRICE).index(), table.body().table().notation());
        quantity = new WholeNumbers(grid, table.column(Field.QUANTITY).index());
        rest = new WholeNumbers(grid, table.column(Field.REST).index());
        session = new KnownValues(grid, table.column(Field.SESSION).index());
        account = new KnownValues(grid, table.column(Field.ACCOUNT).index());
        contract = new KnownValues(grid, table.column(Field.CONTRACT).index());
        side = new KnownValues(grid, table.column(Field.SIDE).index());
        action = new KnownValues(grid, table.column(Field.ACTION).index());
        type = new KnownValues(
                grid,
                Math.max(
                        table.column(Field.TYPE).index(),
                        table.column(Field.STATUS_BITS).index()));
        present =
                new ArrayList<>(List.of(time, order, price, quantity, session, account, contract, side, action, type));
        present.removeIf(column -> column.cell < 0);
    }

    /** Whether each value of a row depends on one cell alone, which is what lets it be remembered. */
    static boolean suits(MappedTable table) {
        return !table.column(Field.MICROSECONDS).isPresent()
                && !table.column(Field.BOARD).isPresent()
                && !(table.column(Field.TYPE).isPresent()
                        && table.column(Field.STATUS_BITS).isPresent());
    }

    void decode(int fromRow, int toRow) {
        for (int at = 0; at < present.size(); at++) {
            present.get(at).decode(fromRow, toRow);
        }
    }

    /** Adds decoded rows up to the first that needs the general reader, and returns that one. */
    int add(int fromRow, int toRow, long linesBeforeGrid, Batch batch) {
        // Storing an enum in an old object costs a memory fence under G1. In a young one it does not.
        Row row = new Row();
        int at = fromRow;
        for (; at < toRow && fill(row, at); at++) {
            row.line = linesBeforeGrid + at + 1;
            Lane lane = lanes.get((int) contract.values[at]);
            long day = row.timeNanos / MoscowTime.DAY_NANOS;
            long sessionNumber = session.values[at] + TrackKey.NO_SESSION;
            if (lane.segment == null || !lane.segment.holds(day, sessionNumber)) {
                lane.segment = batch.segment(new TrackKey(TrackKind.EVENTS, day, lane.contract, sessionNumber));
            }
            lane.segment.add(row);
        }
        return at;
    }

    /** Remembers what the general reader made of a row. */
    void learn(int at, MappedRows general) {
        Row read = general.row();
        if (laneOf.putIfAbsent(general.contract(), lanes.size()) == null) {
            lanes.add(new Lane(general.contract()));
        }
        contract.learn(at, laneOf.getOrDefault(general.contract(), 0));
        session.learn(at, general.session() - TrackKey.NO_SESSION);
        account.learn(at, read.account);
        side.learn(at, read.side.ordinal());
        action.learn(at, read.action.ordinal());
        type.learn(at, general.writtenType().ordinal());
        time.learn(at, read.timeNanos);
    }

    /** Lets go of a batch that is about to be handed on. */
    void release() {
        for (Lane lane : lanes) {

            lane.segment = null;
        }
    }

    private boolean fill(Row row, int at) {
        long known = session.values[at]
                | account.values[at]
                | contract.values[at]
                | side.values[at]
                | action.values[at]
                | type.values[at];
        row.timeNanos = time.values[at];
        row.orderId = order.values[at];
        if ((known | row.timeNanos) < 0 || row.orderId == Values.NOT_PLAIN || row.orderId == Values.EMPTY) {
            return false;
        }
        row.account = (int) account.values[at];
        row.side = SIDES[(int) side.values[at]];
        row.action = ACTIONS[(int) action.values[at]];
        row.type = TYPES[(int) type.values[at]];
        row.price = price.values[at];
        row.quantity = quantity.values[at];
        row.number = 0;
        if (row.action == Action.FILL && rest.cell >= 0 && !readRest(row, at)) {
            return false;
        }
        return row.quantity <= Cells.MOST_QUANTITY && ((row.price > 0 && row.quantity > 0) || fillInEmptyCells(row));
    }

    private boolean readRest(Row row, int at) {
        rest.decode(at, at + 1);
        row.number = rest.values[at] + 1;
        return row.number > 0 && row.number <= Cells.MOST_QUANTITY;
    }

    /** Only an add needs a price, and a cancel with no quantity takes all that is left. */
    private static boolean fillInEmptyCells(Row row) {
        if (row.action != Action.ADD && row.price == Values.EMPTY) {
            row.price = 0;
        }
        if (row.action == Action.CANCEL && row.quantity == Values.EMPTY) {
            row.quantity = OrderEvent.ALL_LEFT;
        }
        row.takeZeroPriceForMarket();
        return row.price >= 0 && row.quantity > 0;
    }
}
