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
import org.kvant.report.mapped.MappedRows;
import org.kvant.report.mapped.MappedTable;
import org.kvant.report.tape.Batch;
import org.kvant.report.tape.Row;
import org.kvant.report.tape.Segment;
import org.kvant.report.tape.TrackKey;
import org.kvant.report.tape.TrackKind;

/** Reads an order log's row whose numbers are bare digits and whose words have all been seen before. */
final class PlainRow {
    private static final Side[] SIDES = Side.values();
    private static final Action[] ACTIONS = Action.values();
    private static final OrderType[] TYPES = OrderType.values();

    private final PlainCells cells;
    private final Row row = new Row();
    private final int time;
    private final int order;
    private final int price;
    private final int quantity;
    private final int rest;
    private final int session;
    private final Known account;
    private final Known contract;
    private final Known side;
    private final Known action;
    private final Known type;
    private final List<Lane> lanes = new ArrayList<>();
    private final Map<String, Integer> laneOf = new HashMap<>();

    /** A column of codes or words.  */
    private record Known(int column, Memo memo) {}

    /** Where one contract's rows went last. */
    private static final class Lane {
        final String contract;

        @Nullable
        Segment segment;

        Lane(String contract) {
            this.contract = contract;
        }
    }

    PlainRow(MappedTable table, PlainCells cells) {
        this.cells = cells;
        time = table.column(Field.TIME).index();
        order = table.column(Field.ORDER_ID).index();
        price = table.column(Field.PRICE).index();
        quantity = table.column(Field.QUANTITY).index();
        rest = table.column(Field.REST).index();
        session = table.column(Field.SESSION).index();
        account = known(table, Field.ACCOUNT);
        contract = known(table, Field.CONTRACT);
        side = known(table, Field.SIDE);
        action = known(table, Field.ACTION);
        type = known(table, table.column(Field.TYPE).isPresent() ? Field.TYPE : Field.STATUS_BITS);
    }

    /** Whether each value of a row depends on one cell alone, which is what lets it be remembered. */
    static boolean suits(MappedTable table) {
        return !table.column(Field.MICROSECONDS).isPresent()
                && !table.column(Field.BOARD).isPresent()
                && !(table.column(Field.TYPE).isPresent()
                        && table.column(Field.STATUS_BITS).isPresent());
    }

    /** Returns false, having added nothing, if the row needs the general reader. */
    boolean read(long line, Batch batch) {
        long accountNumber = recall(account);
        long lane = recall(contract);
        long sideNumber = recall(side);
        long actionNumber = recall(action);
        long typeNumber = recall(type);
        long sessionNumber = session < 0 ? 0 : cells.count(session);
        row.timeNanos = cells.moment(time);
        row.orderId = cells.number(order);
        row.price = cells.price(price);
        row.quantity = cells.count(quantity);
        if ((accountNumber | lane | sideNumber | actionNumber | typeNumber | sessionNumber | row.timeNanos) < 0
                || row.orderId == Words.NOT_A_NUMBER) {
            return false;
        }
        row.line = line;
        row.account = (int) accountNumber;
        row.side = SIDES[(int) sideNumber];
        row.action = ACTIONS[(int) actionNumber];
        row.type = TYPES[(int) typeNumber];
        if ((row.price <= 0 || row.quantity <= 0) && !fillInEmptyCells()) {
            return false;
        }
        row.number = 0;
        if (row.action == Action.FILL && rest >= 0) {
            row.number = cells.count(rest) + 1;
            if (row.number == 0) {
                return false;
            }
        }
        segment(lanes.get((int) lane), session < 0 ? TrackKey.NO_SESSION : sessionNumber, batch)
                .add(row);
        return true;
    }

    /** Remembers what the general reader made of the row that was just turned down. */
    void learn(MappedRows general) {
        Row read = general.row();
        if (laneOf.putIfAbsent(general.contract(), lanes.size()) == null) {
            lanes.add(new Lane(general.contract()));
        }
        remember(contract, laneOf.getOrDefault(general.contract(), 0));
        remember(account, read.account);
        remember(side, read.side.ordinal());
        remember(action, read.action.ordinal());
        remember(type, general.writtenType().ordinal());
        cells.learnMinute(time, read.timeNanos);
    }

    /** Lets go of a batch that has been handed on. */
    void release() {
        for (Lane lane : lanes) {
            lane.segment = null;
        }
    }

    /** Only an add needs a price, and a cancel with no quantity takes all that is left. */
    private boolean fillInEmptyCells() {
        if (row.action != Action.ADD && cells.isEmpty(price)) {
            row.price = 0;
        }
        if (row.action == Action.CANCEL && cells.isEmpty(quantity)) {
            row.quantity = OrderEvent.ALL_LEFT;
        }
        row.takeZeroPriceForMarket();
        return row.price >= 0 && row.quantity > 0;
    }

    private Segment segment(Lane lane, long sessionNumber, Batch batch) {
        long day = row.timeNanos / MoscowTime.DAY_NANOS;
        if (lane.segment == null || !lane.segment.holds(day, sessionNumber)) {
            lane.segment = batch.segment(new TrackKey(TrackKind.EVENTS, day, lane.contract, sessionNumber));
        }
        return lane.segment;
    }

    private long recall(Known known) {
        return cells.recall(known.column(), known.memo());
    }

    private void remember(Known known, long value) {
        cells.remember(known.column(), known.memo(), value);
    }

    private static Known known(MappedTable table, Field field) {
        return new Known(table.column(field).index(), new Memo());
    }
}
