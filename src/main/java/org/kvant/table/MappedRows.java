package org.kvant.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kvant.event.Action;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderType;
import org.kvant.event.Side;
import org.kvant.input.Cells;
import org.kvant.input.Column;
import org.kvant.input.Correction;
import org.kvant.input.Remark;
import org.kvant.tape.Batch;
import org.kvant.tape.TapeRow;
import org.kvant.tape.TrackKey;
import org.kvant.tape.TrackKind;
import org.kvant.text.Message;

/** Turns a mapped table's rows into order events or trades. Each thread needs its own. */
public final class MappedRows {
    private static final List<Field> OF_WORDS = List.of(
            Field.ACTION,
            Field.STATE_DETAIL,
            Field.STATE,
            Field.TYPE,
            Field.CONDITION,
            Field.SIDE,
            Field.LIQUIDITY,
            Field.TRADE_STATE);

    private final MappedTable table;
    private final TapeRow row = new TapeRow();
    private final Map<Field, Word> words = new EnumMap<>(Field.class);
    private final MappedTrades trades;
    private String contract = "";
    private long session;
    private OrderType writtenType = OrderType.LIMIT;

    public MappedRows(MappedTable table) {
        this.table = table;
        trades = new MappedTrades(table, row, words);
    }

    /** Returns whether the row is an order event that its cells decide one by one, so that they may be remembered. */
    public boolean read(Cells cells, Batch batch) {
        Remark dropped = whyDropped(cells);
        if (dropped != null) {
            batch.remarks().add(dropped, cells.place());
            if (dropped == Remark.DELETED_RECORD) {
                batch.remarks().corrected(Correction.DELETED_RECORD, cells.place());
            } else if (dropped != Remark.OTHER_BOARD || table.is(KnownLayout.Trait.NAMED_BOARDS)) {
                table.noteKind(cells, batch);
            }
            return false;
        }
        row.clearDetails();
        row.line = cells.place().line();
        row.timeNanos = table.time(cells);
        contract = table.contract(cells);
        writtenType = typeByWords();
        if (writtenType != OrderType.LIMIT) {
            table.noteKind(cells, batch);
        }
        if (table.layout() == Layout.TWO_SIDED_TRADES) {
            trades.readBothSides(cells, writtenType, contract, batch);
            return false;
        }
        row.account = batch.account(table.account(cells));
        row.side = word(cells, Field.SIDE) == Word.BUY ? Side.BUY : Side.SELL;
        if (table.layout() == Layout.ORDER_LOG) {
            return event(cells, batch);
        }
        if (table.layout() == Layout.ORDER_TABLE) {
            order(cells, batch);
        } else {
            trades.readOwnSide(cells, writtenType, contract, batch);
        }
        return false;
    }

    /** The last row read. */
    public TapeRow row() {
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

    /** Reads the row's words on the way. */
    private @Nullable Remark whyDropped(Cells cells) {
        if (cells.has(column(Field.DELETED))
                && cells.amount(column(Field.DELETED)).signum() != 0) {
            return Remark.DELETED_RECORD;
        }
        if (!table.boardCounts(cells)) {
            return Remark.OTHER_BOARD;
        }
        words.clear();
        for (Field field : OF_WORDS) {
            Word word = cells.has(column(field)) ? table.word(cells, field) : null;
            if (word == Word.IGNORE) {
                return Remark.IGNORED_WORD;
            }
            if (word == Word.REJECTED || word == Word.UNCONFIRMED) {
                return word == Word.REJECTED ? Remark.REJECTED_ORDER : Remark.UNCONFIRMED_ORDER;
            }
            words.put(field, word);
        }
        return null;
    }

    private boolean event(Cells cells, Batch batch) {
        Column status = column(Field.STATUS_BITS);
        long bits = status.isPresent() && writtenType == OrderType.LIMIT ? StatusBits.read(cells, status) : 0;
        writtenType = writtenType == OrderType.LIMIT ? StatusBits.type(bits) : writtenType;
        row.type = writtenType;
        row.orderId = cells.id(column(Field.ORDER_ID));
        row.action = Action.valueOf(word(cells, Field.ACTION).name());
        boolean shows = row.action == Action.ADD || row.action == Action.REFILL;
        row.price = cells.has(column(Field.PRICE)) || (shows && row.type == OrderType.LIMIT)
                ? cells.fixed(column(Field.PRICE))
                : 0;
        row.takeZeroPriceForMarket();
        boolean hasRest = cells.has(column(Field.REST));
        boolean iceberg = StatusBits.isIceberg(bits) && table.is(KnownLayout.Trait.WHOLE_ICEBERGS);
        boolean allLeft = row.action == Action.CANCEL
                && (!cells.has(column(Field.QUANTITY))
                        || (hasRest && cells.count(column(iceberg ? Field.REST : Field.QUANTITY)) == 0));
        row.quantity = allLeft ? OrderEvents.ALL_LEFT : cells.quantity(column(Field.QUANTITY));
        if (hasRest && (row.action == Action.FILL || row.action == Action.REFILL)) {
            row.number = cells.count(column(Field.REST)) + 1;
        }
        long visible = row.action == Action.ADD ? table.countOr(cells, Field.VISIBLE_QUANTITY, 0) : 0;
        if (visible > 0 || (iceberg && row.action == Action.ADD)) {
            row.showOnly(visible, batch.remarks(), cells.place());
        } else if (row.action == Action.REFILL) {
            batch.remarks().add(Remark.ICEBERG, cells.place());
        }
        session = column(Field.SESSION).isPresent()
                ? table.countOr(cells, Field.SESSION, TrackKey.ANY_SESSION)
                : TrackKey.NO_SESSION;
        batch.add(TrackKind.EVENTS, contract, session, row);
        return !iceberg && row.action != Action.REFILL;
    }

    private void order(Cells cells, Batch batch) {
        Word state = word(cells, Field.STATE);
        row.type = writtenType;
        row.orderId = cells.id(column(Field.ORDER_ID));
        row.price = cells.has(column(Field.PRICE)) ? cells.fixed(column(Field.PRICE)) : 0;
        row.quantity = cells.quantity(column(Field.QUANTITY));
        long rest = state == Word.FILLED ? 0 : table.countOr(cells, Field.REST, row.quantity);
        // Some systems show nothing left of a withdrawn order, filled or not.
        row.number = state == Word.WITHDRAWN && rest == 0 ? 0 : Math.max(0, row.quantity - rest);
        long cancelNanos = state == Word.WITHDRAWN ? cancelTime(cells) : OrderState.NOT_WITHDRAWN;
        long activeNanos = Math.min(table.activationTime(cells, row.timeNanos), cancelNanos);
        if (activeNanos > row.timeNanos) {
            row.timeNanos = activeNanos;
            table.noteKind(cells, batch);
        }
        long hidden = table.countOr(cells, Field.HIDDEN_QUANTITY, 0);
        if (hidden >= row.quantity) {
            throw cells.refusal(column(Field.HIDDEN_QUANTITY), Message.of("report.all-hidden"));
        }
        OrderState.add(
                row,
                table.countOr(cells, Field.VISIBLE_QUANTITY, row.quantity - hidden),
                cancelNanos,
                contract,
                cells.place(),
                batch);
    }

    private long cancelTime(Cells cells) {
        Column time = column(Field.CANCEL_TIME);
        if (!cells.has(time)) {
            if (row.type != OrderType.LIMIT) {
                return row.timeNanos;
            }
            throw cells.refusal(time, Message.of("report.no-cancel-time"));
        }
        long nanos = table.cancelTime(cells, row.timeNanos);
        if (OrderState.isBeforeEntry(nanos, row)) {
            boolean weekend = table.is(KnownLayout.Trait.DATED_BY_SESSION) && cells.has(column(Field.CANCEL_DATE));
            throw cells.refusal(
                    time, Message.of(weekend ? "report.cancel-before-session-date" : "report.cancel-before-entry"));
        }
        return nanos;
    }

    private OrderType typeByWords() {
        Word word = words.get(Field.TYPE);
        word = word == null || word == Word.LIMIT ? words.get(Field.CONDITION) : word;
        return word == null ? OrderType.LIMIT : OrderType.valueOf(word.name());
    }

    private Word word(Cells cells, Field field) {
        Word word = words.get(field);
        return word == null ? table.word(cells, field) : word;
    }

    private Column column(Field field) {
        return table.column(field);
    }
}
