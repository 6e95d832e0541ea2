package org.kvant.table.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kvant.event.Action;
import org.kvant.event.EventKind;
import org.kvant.event.OrderEvents;
import org.kvant.input.Cells;
import org.kvant.market.MoscowTime;
import org.kvant.table.Field;
import org.kvant.table.MappedRows;
import org.kvant.table.MappedTable;
import org.kvant.tape.Batch;
import org.kvant.tape.TapeRow;
import org.kvant.tape.TapeRows;
import org.kvant.tape.TrackKey;
import org.kvant.tape.TrackKind;

/** Reads the rows of an order log whose numbers are bare digits and whose words have all been seen before. */
final class PlainRows {
    private final TapeRows rows = new TapeRows();
    private final int[] trackOfRow;
    private final TimeValues time;
    private final Values rest;
    private final Values visible;
    private final KnownValues deleted;
    private final KnownValues session;
    private final KnownValues account;
    private final KnownValues contract;
    private final KnownValues side;
    private final KnownValues action;
    private final KnownValues type;
    private final List<Values> present;
    private final Map<String, Integer> contractNumbers = new HashMap<>();
    private final Memo tracks = new Memo();

    PlainRows(MappedTable table, CellBounds grid) {
        int most = CellBounds.MOST_ROWS;
        rows.reserve(most);
        trackOfRow = new int[most];
        time = new TimeValues(grid, table.column(Field.TIME).index(), rows.times());
        Values order = new WholeNumbers(grid, table.column(Field.ORDER_ID).index(), rows.orders());
        Values price = new PriceValues(
                grid,
                table.column(Field.PRICE).index(),
                rows.prices(),
                table.body().table().notation());
        Values quantity = new WholeNumbers(grid, table.column(Field.QUANTITY).index(), rows.quantities());
        rest = new WholeNumbers(grid, table.column(Field.REST).index(), rows.numbers());
        visible = new WholeNumbers(grid, table.column(Field.VISIBLE_QUANTITY).index(), new long[most]);
        deleted = new KnownValues(grid, table.column(Field.DELETED).index(), new long[most]);
        account = new KnownValues(grid, table.column(Field.ACCOUNT).index(), rows.accounts());
        session = new KnownValues(grid, table.column(Field.SESSION).index(), new long[most]);
        contract = new KnownValues(grid, table.column(Field.CONTRACT).index(), new long[most]);
        side = new KnownValues(grid, table.column(Field.SIDE).index(), new long[most]);
        action = new KnownValues(grid, table.column(Field.ACTION).index(), new long[most]);
        int typeCell = Math.max(
                table.column(Field.TYPE).index(),
                table.column(Field.STATUS_BITS).index());
        type = new KnownValues(grid, typeCell, new long[most]);
        present = new ArrayList<>(List.of(
                time, order, price, quantity, session, account, contract, side, action, type, visible, deleted));
        present.removeIf(column -> column.cell < 0);
    }

    /** Whether each value of a row depends on one cell alone, which is what lets it be remembered. */
    static boolean suits(MappedTable table) {
        return !table.column(Field.MICROSECONDS).isPresent()
                && !table.column(Field.BOARD).isPresent()
                && !(table.column(Field.TYPE).isPresent()
                        && table.column(Field.STATUS_BITS).isPresent());
    }

    /** Adds the grid's rows up to the first that needs the general reader, and returns their number. */
    int add(int count, long linesBeforeGrid, Batch batch) {
        for (int at = 0; at < present.size(); at++) {
            present.get(at).decode(0, count);
        }
        int plain = complete(
                findTracks(visible.cell < 0 && deleted.cell < 0 ? count : findOrdinary(count)), linesBeforeGrid);
        batch.addAll(rows, trackOfRow, plain);
        return plain;
    }

    /** Remembers what the general reader made of a row. */
    void learn(int at, MappedRows general, Batch batch) {
        TapeRow read = general.row();
        int contractNumber = contractNumbers.computeIfAbsent(general.contract(), code -> contractNumbers.size());
        long sessionNumber = general.session() - TrackKey.ANY_SESSION;
        contract.learn(at, contractNumber);
        session.learn(at, sessionNumber);
        account.learn(at, read.account);
        side.learn(at, EventKind.of(read.side));
        action.learn(at, EventKind.of(read.action));
        type.learn(at, EventKind.of(general.writtenType()));
        deleted.learn(at, 0);
        time.learn(at, read.timeNanos);
        int track = batch.track(TrackKind.EVENTS, general.contract(), general.session(), read.timeNanos);
        tracks.put(contractDay(contractNumber, read.timeNanos), sessionNumber, track);
    }

    /** Returns the number of rows before the first that may be deleted, or an iceberg's. */
    private int findOrdinary(int count) {
        for (int at = 0; at < count; at++) {
            long shown = visible.values[at];
            if (deleted.values[at] < 0 || shown == Values.NOT_PLAIN || (shown > 0 && shown < rows.quantities()[at])) {
                return at;
            }
        }
        return count;
    }

    /** Returns the number of rows before the first whose track is not known. */
    private int findTracks(int count) {
        for (int at = 0; at < count; at++) {
            trackOfRow[at] = (int) tracks.get(contractDay(contract.values[at], time.values[at]), session.values[at]);
            if ((trackOfRow[at] | time.values[at]) < 0) {
                return at;
            }
        }
        return count;
    }

    /** Fills in the columns that no one cell gives. Returns the number of rows before the first that is not plain. */
    private int complete(int count, long linesBeforeGrid) {
        for (int at = 0; at < count; at++) {
            long kind = action.values[at] | side.values[at] | type.values[at];
            long order = rows.orders()[at];
            long quantity = rows.quantities()[at];
            rows.kinds()[at] = kind | TapeRows.NO_DETAILS;
            rows.origins()[at] = linesBeforeGrid + at + 1;
            if ((kind | account.values[at]) < 0
                    || order == Values.NOT_PLAIN
                    || order == Values.EMPTY
                    || quantity > Cells.MOST_QUANTITY
                    || (rest.cell >= 0 && !readRest(at))
                    || ((rows.prices()[at] <= 0 || quantity <= 0) && !fillInEmptyCells(at))) {
                return at;
            }
        }
        return count;
    }

    private boolean readRest(int at) {
        if (EventKind.action(rows.kinds()[at]) != Action.FILL) {
            rest.values[at] = 0;
            return true;
        }
        rest.decode(at, at + 1);
        long number = ++rest.values[at];
        return number > 0 && number <= Cells.MOST_QUANTITY;
    }

    /** Only an add needs a price, and a cancel with no quantity takes all that is left. */
    private boolean fillInEmptyCells(int at) {
        long[] kinds = rows.kinds();
        long[] prices = rows.prices();
        long[] quantities = rows.quantities();
        Action read = EventKind.action(kinds[at]);
        if (read != Action.ADD && prices[at] == Values.EMPTY) {
            prices[at] = 0;
        }
        if (read == Action.CANCEL && quantities[at] == Values.EMPTY) {
            quantities[at] = OrderEvents.ALL_LEFT;
        }
        kinds[at] = EventKind.withType(kinds[at], TapeRow.typeAtPrice(EventKind.type(kinds[at]), read, prices[at]));
        return prices[at] >= 0 && quantities[at] > 0;
    }

    private static long contractDay(long contractNumber, long timeNanos) {
        return contractNumber << Integer.SIZE | timeNanos / MoscowTime.DAY_NANOS;
    }
}
