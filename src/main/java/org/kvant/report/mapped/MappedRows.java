package org.kvant.report.mapped;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.kvant.event.Action;
import org.kvant.event.Liquidity;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderType;
import org.kvant.event.Side;
import org.kvant.report.Field;
import org.kvant.report.Word;
import org.kvant.report.forts.StatusBits;
import org.kvant.report.input.Cells;
import org.kvant.report.input.Column;
import org.kvant.report.input.Remark;
import org.kvant.report.tape.Batch;
import org.kvant.report.tape.Row;
import org.kvant.report.tape.TrackKey;
import org.kvant.report.tape.TrackKind;
import org.kvant.text.Message;

/** Turns a mapped table's rows into order events or trades. Each thread needs its own. */
public final class MappedRows {
    private static final List<Field> OF_WORDS =
            List.of(Field.ACTION, Field.STATE, Field.TYPE, Field.SIDE, Field.LIQUIDITY);

    private final MappedTable table;
    private final Row row = new Row();
    private final Map<Field, Word> words = new EnumMap<>(Field.class);
    private String contract = "";
    private long session;
    private OrderType writtenType = OrderType.LIMIT;

    public MappedRows(MappedTable table) {
        this.table = table;
    }

    /** Returns false if the row is left out. */
    public boolean read(Cells cells, Batch batch) {
        if (!Boards.counts(cells.text(column(Field.BOARD)))) {
            batch.remarks().add(Remark.OTHER_BOARD, cells.place());
            return false;
        }
        if (!readWords(cells, batch)) {
            return false;
        }
        row.clearDetails();
        row.line = cells.place().line();
        row.timeNanos = table.time(cells);
        row.account = batch.account(table.account(cells));
        contract = table.contract(cells);
        row.side = word(cells, Field.SIDE) == Word.BUY ? Side.BUY : Side.SELL;
        writtenType = type(cells);
        row.type = writtenType;
        switch (table.layout()) {
            case ORDER_LOG -> event(cells, batch);
            case ORDER_TABLE -> order(cells, batch);
            case TRADES -> trade(cells, batch);
        }
        return true;
    }

    /** The last row read. */
    public Row row() {
        return row;
    }

    public long session() {
        return session;
    }

    public String contract() {
        return contract;
    }

    /** The last row's type by its type columns alone, whatever its price. */
    public OrderType writtenType() {
        return writtenType;
    }

    private boolean readWords(Cells cells, Batch batch) {
        words.clear();
        for (Field field : OF_WORDS) {
            Word word = cells.has(column(field)) ? table.word(cells, field) : null;
            if (word == Word.IGNORE || word == Word.REJECTED) {
                batch.remarks().add(word == Word.IGNORE ? Remark.IGNORED_WORD : Remark.REJECTED_ORDER, cells.place());
                return false;
            }
            words.put(field, word);
        }
        return true;
    }

    private void event(Cells cells, Batch batch) {
        row.orderId = cells.id(column(Field.ORDER_ID));
        row.action = Action.valueOf(word(cells, Field.ACTION).name());
        boolean priced = cells.has(column(Field.PRICE)) || (row.action == Action.ADD && row.type == OrderType.LIMIT);
        row.price = priced ? cells.fixed(column(Field.PRICE)) : 0;
        row.takeZeroPriceForMarket();
        boolean hasRest = cells.has(column(Field.REST));
        boolean allLeft = row.action == Action.CANCEL
                && (!cells.has(column(Field.QUANTITY)) || (hasRest && cells.count(column(Field.QUANTITY)) == 0));
        row.quantity = allLeft ? OrderEvents.ALL_LEFT : cells.quantity(column(Field.QUANTITY));
        if (row.action == Action.FILL && hasRest) {
            row.number = cells.count(column(Field.REST)) + 1;
        }
        session = column(Field.SESSION).isPresent() ? cells.count(column(Field.SESSION)) : TrackKey.NO_SESSION;
        batch.add(TrackKind.EVENTS, contract, session, row);
    }

    private void order(Cells cells, Batch batch) {
        Word state = word(cells, Field.STATE);
        row.orderId = cells.id(column(Field.ORDER_ID));
        row.price = cells.has(column(Field.PRICE)) ? cells.fixed(column(Field.PRICE)) : 0;
        long quantity = cells.quantity(column(Field.QUANTITY));
        long rest = state == Word.FILLED ? 0 : countOr(cells, Field.REST, quantity);
        // Some systems show nothing left of a withdrawn order, filled or not.
        long filled = state == Word.WITHDRAWN && rest == 0 ? 0 : Math.max(0, quantity - rest);
        OrderState.place(row, quantity, countOr(cells, Field.VISIBLE_QUANTITY, 0), filled, contract, batch);
        if (state == Word.WITHDRAWN) {
            Column cancelTime = column(Field.CANCEL_TIME);
            if (!cells.has(cancelTime)) {
                throw cells.refusal(cancelTime, Message.of("report.no-cancel-time"));
            }
            OrderState.withdraw(row, table.cancelTime(cells, row.timeNanos), contract, batch)
                    .ifPresent(problem -> {
                        throw cells.refusal(cancelTime, problem);
                    });
        }
    }

    private void trade(Cells cells, Batch batch) {
        row.number = cells.id(column(Field.TRADE_ID));
        row.orderId = idOrUnknown(cells, Field.ORDER_ID);
        row.price = cells.fixed(column(Field.PRICE));
        row.quantity = cells.quantity(column(Field.QUANTITY));
        row.orderQuantity = countOr(cells, Field.ORDER_QUANTITY, Row.UNKNOWN);
        Word liquidity = words.get(Field.LIQUIDITY);
        row.liquidity = liquidity == null ? Liquidity.UNCERTAIN : Liquidity.valueOf(liquidity.name());
        row.tellLiquidityBy(idOrUnknown(cells, Field.COUNTER_ORDER_ID));
        new Fees(column(Field.EXCHANGE_FEE), column(Field.CLEARING_FEE), column(Field.TOTAL_FEE)).read(cells, row);
        batch.add(TrackKind.TRADES, contract, row);
    }

    private OrderType type(Cells cells) {
        Word word = words.get(Field.TYPE);
        if (word != null && word != Word.LIMIT) {
            return OrderType.valueOf(word.name());
        }
        Column bits = column(Field.STATUS_BITS);
        return bits.isPresent() ? StatusBits.type(StatusBits.read(cells, bits)) : OrderType.LIMIT;
    }

    private Word word(Cells cells, Field field) {
        Word word = words.get(field);
        return word == null ? table.word(cells, field) : word;
    }

    private long countOr(Cells cells, Field field, long otherwise) {
        return cells.has(column(field)) ? cells.count(column(field)) : otherwise;
    }

    private long idOrUnknown(Cells cells, Field field) {
        return cells.has(column(field)) ? cells.id(column(field)) : Row.UNKNOWN;
    }

    private Column column(Field field) {
        return table.column(field);
    }
}
