package org.kvant.table;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.kvant.event.Action;
import org.kvant.event.Liquidity;
import org.kvant.event.OrderType;
import org.kvant.event.Side;
import org.kvant.input.Cells;
import org.kvant.input.Column;
import org.kvant.input.Remark;
import org.kvant.tape.Batch;
import org.kvant.tape.FeeKnown;
import org.kvant.tape.TapeRow;
import org.kvant.tape.TrackKind;

/** Completes a row that {@link MappedRows} has begun, and whose words it has read, as one trade or two. */
record MappedTrades(MappedTable table, TapeRow row, Map<Field, Word> words) {
    void readOwnSide(Cells cells, OrderType type, String contract, Batch batch) {
        Word state = words.get(Field.TRADE_STATE);
        if (state != null) {
            table.noteKind(cells, batch);
        }
        // A terminal may write midnight where nothing was withdrawn.
        if (state == Word.ANNULLED
                || words.get(Field.LIQUIDITY) == Word.ANNULLED
                || cells.text(table.column(Field.CANCEL_TIME)).matches(".*[1-9].*")) {
            row.number = cells.id(table.column(Field.TRADE_ID));
            row.action = Action.CANCEL;
            row.orderId = TapeRow.UNKNOWN;
            batch.add(TrackKind.CLEARING, contract, row);
            batch.remarks().add(Remark.CANCELLED_TRADE, cells.place());
            table.noteKind(cells, batch);
            return;
        }
        row.orderQuantity = table.countOr(cells, Field.ORDER_QUANTITY, TapeRow.UNKNOWN);
        read(cells, type, UnaryOperator.identity(), Field.COUNTER_ORDER_ID);
        for (Field field : List.of(Field.TRADE_STATE, Field.LIQUIDITY)) {
            Word word = words.get(field);
            row.flagged = word == null || word == Word.UNCERTAIN ? row.flagged : Liquidity.valueOf(word.name());
        }
        batch.add(TrackKind.TRADES, contract, row);
    }

    void readBothSides(Cells cells, OrderType type, String contract, Batch batch) {
        boolean ours = false;
        for (Side side : Side.values()) {
            Column account = table.column(side == Side.BUY ? Field.BUY_ACCOUNT : Field.SELL_ACCOUNT);
            if (cells.has(account)) {
                ours = true;
                row.clearDetails();
                row.side = side;
                row.account = batch.account(cells.code(account));
                read(cells, type, field -> field.of(side), side == Side.BUY ? Field.SELL_ORDER_ID : Field.BUY_ORDER_ID);
                batch.add(TrackKind.TRADES, contract, row);
            }
        }
        if (!ours) {
            batch.remarks().add(Remark.NO_OWN_SIDE, cells.place());
        }
    }

    private void read(Cells cells, OrderType type, UnaryOperator<Field> own, Field counterOrder) {
        long bits = table.bits(cells, own.apply(Field.STATUS_BITS));
        row.action = Action.ADD;
        row.type = type == OrderType.LIMIT ? StatusBits.type(bits) : type;
        row.number = cells.id(table.column(Field.TRADE_ID));
        row.orderId = idOrUnknown(cells, own.apply(Field.ORDER_ID));
        row.price = cells.fixed(table.column(Field.PRICE));
        row.quantity = cells.quantity(table.column(Field.QUANTITY));
        row.flagged = StatusBits.liquidity(bits);
        row.tellLiquidityBy(idOrUnknown(cells, counterOrder));
        new Fees(
                        table.column(own.apply(Field.EXCHANGE_FEE)),
                        table.column(own.apply(Field.CLEARING_FEE)),
                        table.column(own.apply(Field.TOTAL_FEE)))
                .read(cells, row);
        if (row.feeKnown == FeeKnown.TOTAL && table.is(KnownLayout.Trait.ESTIMATED_FEES)) {
            row.feeKnown = FeeKnown.ESTIMATE;
        }
    }

    private long idOrUnknown(Cells cells, Field field) {
        return cells.has(table.column(field)) ? cells.id(table.column(field)) : TapeRow.UNKNOWN;
    }
}
