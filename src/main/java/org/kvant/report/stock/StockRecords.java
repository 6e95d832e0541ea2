package org.kvant.report.stock;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kvant.event.Action;
import org.kvant.event.OrderType;
import org.kvant.event.Side;
import org.kvant.input.Cells;
import org.kvant.input.Column;
import org.kvant.input.Headings;
import org.kvant.input.Remark;
import org.kvant.market.MoscowTime;
import org.kvant.table.Boards;
import org.kvant.table.Fees;
import org.kvant.table.Field;
import org.kvant.table.OrderState;
import org.kvant.table.Word;
import org.kvant.tape.TapeRow;
import org.kvant.tape.TapeWriter;
import org.kvant.tape.TrackKind;
import org.kvant.text.Message;

/** Reads one RECORDS element, with the attributes it inherits. */
final class StockRecords {
    static final Headings ATTRIBUTES = Headings.named(
            "",
            List.of(
                    "TradeDate",
                    "BoardId",
                    "SecurityId",
                    "BuySell",
                    "TrdAccId",
                    "ClientCode",
                    "OrderNo",
                    "Price",
                    "Quantity",
                    "QuantityVisible",
                    "Value",
                    "EntryTime",
                    "AmendTime",
                    "Status",
                    "TradeNo",
                    "TradeTime",
                    "ExchComm",
                    "ClrComm",
                    "IsCancel"));

    private static final Column DATE = ATTRIBUTES.find("TradeDate");
    private static final Column BOARD = ATTRIBUTES.find("BoardId");
    private static final Column SECURITY = ATTRIBUTES.find("SecurityId");
    private static final Column SIDE = ATTRIBUTES.find("BuySell");
    private static final Column ACCOUNT = ATTRIBUTES.find("TrdAccId");
    private static final Column CLIENT = ATTRIBUTES.find("ClientCode");
    private static final Column ORDER = ATTRIBUTES.find("OrderNo");
    private static final Column PRICE = ATTRIBUTES.find("Price");
    private static final Column QUANTITY = ATTRIBUTES.find("Quantity");
    private static final Column VISIBLE = ATTRIBUTES.find("QuantityVisible");
    private static final Column VALUE = ATTRIBUTES.find("Value");
    private static final Column ENTRY_TIME = ATTRIBUTES.find("EntryTime");
    private static final Column AMEND_TIME = ATTRIBUTES.find("AmendTime");
    private static final Column STATUS = ATTRIBUTES.find("Status");
    private static final Column TRADE = ATTRIBUTES.find("TradeNo");
    private static final Column TRADE_TIME = ATTRIBUTES.find("TradeTime");
    private static final Column CLEARING_FEE = ATTRIBUTES.find("ClrComm");
    private static final Column CANCELLED = ATTRIBUTES.find("IsCancel");
    private static final Fees FEES = new Fees(ATTRIBUTES.find("ExchComm"), CLEARING_FEE, new Column("", Column.ABSENT));
    private static final BigDecimal KOPECK = new BigDecimal("0.01");
    private static final BigDecimal LARGEST_LOT = BigDecimal.valueOf(1_000_000);

    private final TapeWriter tape;
    private final TapeRow row = new TapeRow();

    StockRecords(TapeWriter tape) {
        this.tape = tape;
    }

    /** For a document whose elements do not name the report. */
    Optional<StockDocument> formatOf(Cells cells) {
        if (cells.has(TRADE)) {
            return Optional.of(cells.has(CLEARING_FEE) ? StockDocument.EQM06 : StockDocument.SEM03);
        }
        return cells.has(ENTRY_TIME) ? Optional.of(StockDocument.SEM02) : Optional.empty();
    }

    void read(StockDocument format, Cells cells) {
        if (!Boards.counts(cells.text(BOARD))) {
            tape.remarks().add(Remark.OTHER_BOARD, cells.place());
            return;
        }
        row.clearDetails();
        row.line = cells.place().line();
        row.action = Action.ADD;
        row.type = OrderType.LIMIT;
        Word side = Word.usual(Field.SIDE, cells.code(SIDE))
                .orElseThrow(() -> cells.refusal(SIDE, Message.of("report.not-one-of", cells.text(SIDE), "B, S")));
        row.side = side == Word.BUY ? Side.BUY : Side.SELL;
        if (format == StockDocument.SEM02) {
            order(cells);
        } else if (format == StockDocument.EQM06 || cells.text(CANCELLED).equalsIgnoreCase("Y")) {
            afterTrade(cells);
        } else {
            trade(cells);
        }
    }

    private void order(Cells cells) {
        String status = cells.code(STATUS).toUpperCase(Locale.ROOT);
        if (status.equals("F") || status.equals("R")) {
            tape.remarks().add(Remark.REJECTED_ORDER, cells.place());
            return;
        }
        if (!List.of("O", "M", "W", "C").contains(status)) {
            throw cells.refusal(STATUS, Message.of("report.not-one-of", status, "O, M, W, C, F, R"));
        }
        row.timeNanos = moment(cells, ENTRY_TIME);
        row.account = account(cells);
        row.orderId = cells.id(ORDER);
        row.price = cells.has(PRICE) ? cells.fixed(PRICE) : 0;
        long unit = sharesPerUnit(cells);
        long quantity = cells.quantity(QUANTITY) * unit;
        long visible = cells.has(VISIBLE) ? cells.count(VISIBLE) * unit : 0;
        row.quantity = quantity;
        row.number = status.equals("M") ? quantity : 0;
        boolean withdrawn = status.equals("W") || status.equals("C");
        if (withdrawn && !cells.has(AMEND_TIME)) {
            throw cells.refusal(AMEND_TIME, Message.of("report.no-cancel-time"));
        }
        long cancelNanos = withdrawn ? moment(cells, AMEND_TIME) : OrderState.NOT_WITHDRAWN;
        if (OrderState.isBeforeEntry(cancelNanos, row)) {
            throw cells.refusal(AMEND_TIME, Message.of("report.cancel-before-entry"));
        }
        OrderState.add(row, visible, cancelNanos, cells.code(SECURITY), cells.place(), tape.batch());
    }

    private void trade(Cells cells) {
        row.timeNanos = moment(cells, TRADE_TIME);
        row.account = account(cells);
        row.number = cells.id(TRADE);
        row.orderId = cells.id(ORDER);
        row.price = cells.fixed(PRICE);
        row.quantity = cells.quantity(QUANTITY) * sharesPerUnit(cells);
        FEES.read(cells, row);
        tape.batch().add(TrackKind.TRADES, cells.code(SECURITY), row);
    }

    /** An annulment is kept, since an earlier file of the day may still hold the trade. */
    private void afterTrade(Cells cells) {
        boolean cancelled = cells.text(CANCELLED).equalsIgnoreCase("Y");
        if (!cancelled && !cells.has(CLEARING_FEE)) {
            tape.remarks().add(Remark.NO_CLEARING_FEE, cells.place());
            return;
        }
        LocalDate date = cells.date(DATE);
        row.timeNanos = MoscowTime.startOf(date);
        if (!MoscowTime.date(row.timeNanos).equals(date)) {
            throw cells.refusal(DATE, Message.of("report.not-a-date", cells.text(DATE)));
        }
        row.account = tape.account("");
        row.number = cells.id(TRADE);
        row.orderId = TapeRow.UNKNOWN;
        row.action = cancelled ? Action.CANCEL : Action.ADD;
        row.fee = cancelled ? 0 : cells.fixed(CLEARING_FEE);
        tape.batch().add(TrackKind.CLEARING, cells.code(SECURITY), row);
        tape.remarks().add(cancelled ? Remark.CANCELLED_TRADE : Remark.CLEARING_FEE, cells.place());
    }

    /** Quantities should be in shares. Where the value shows that they are in lots, this is the lot. */
    private long sharesPerUnit(Cells cells) {
        if (row.price <= 0 || !cells.has(VALUE)) {
            return 1;
        }
        BigDecimal value = cells.amount(VALUE);
        BigDecimal inShares = cells.decimal(PRICE).multiply(BigDecimal.valueOf(cells.quantity(QUANTITY)));
        BigDecimal lot = value.divide(inShares, 0, RoundingMode.HALF_UP);
        if (value.signum() == 0 || value.subtract(inShares).abs().compareTo(KOPECK) <= 0) {
            return 1;
        }
        boolean inLots = lot.signum() > 0
                && lot.compareTo(LARGEST_LOT) <= 0
                && value.subtract(inShares.multiply(lot)).abs().compareTo(KOPECK) <= 0;
        tape.remarks().add(inLots ? Remark.QUANTITY_IN_LOTS : Remark.VALUE_MISMATCH, cells.place());
        return inLots ? lot.longValue() : 1;
    }

    private int account(Cells cells) {
        return tape.account(cells.code(cells.has(ACCOUNT) || !cells.has(CLIENT) ? ACCOUNT : CLIENT));
    }

    private static long moment(Cells cells, Column time) {
        return cells.moment(time, () -> cells.date(DATE), MoscowTime.ZONE);
    }
}
