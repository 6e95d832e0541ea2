package org.kvant.report.fix;

import java.util.List;
import org.kvant.event.Action;
import org.kvant.event.Liquidity;
import org.kvant.event.OrderType;
import org.kvant.input.Correction;
import org.kvant.input.Remark;
import org.kvant.table.StatusBits;
import org.kvant.tape.FeeKnown;
import org.kvant.tape.TapeRow;
import org.kvant.tape.TapeWriter;
import org.kvant.tape.TrackKind;

/** Reads trades from ExecutionReports and TradeCaptureReports. A trade that is sent twice has one number. */
final class TradeReports {
    private final TapeWriter tape;
    private final OpenOrders open;
    private final TapeRow row = new TapeRow();

    TradeReports(TapeWriter tape, OpenOrders open) {
        this.tape = tape;
        this.open = open;
    }

    void readExecution(FixMessage message) {
        trade(message, TapeRow.UNKNOWN);
    }

    void readAnnulment(FixMessage message) {
        begin(message);
        row.action = Action.CANCEL;
        row.account = tape.account(message.text(Tag.ACCOUNT).isEmpty() ? "" : message.code(Tag.ACCOUNT));
        row.number = message.has(Tag.CANCELLED_EXECUTION) && !message.has(Tag.GATE_TRADE)
                ? message.tradeNumber(Tag.CANCELLED_EXECUTION)
                : number(message);
        tape.batch().add(TrackKind.CLEARING, message.code(Tag.SYMBOL), row);
        tape.remarks().add(Remark.CANCELLED_TRADE, message.place());
    }

    void readCapture(FixMessage message) {
        FixMessage other = message.otherSide();
        if (message.is(Tag.EXECUTION_TYPE, 'G') || message.is(Tag.REPORT_ACTION, '2')) {
            tape.remarks().add(Remark.OTHER_EXECUTION, message.place());
        } else if (other == null) {
            capture(message, TapeRow.UNKNOWN);
        } else if (!message.has(Tag.ACCOUNT) && !other.has(Tag.ACCOUNT)) {
            tape.remarks().add(Remark.NO_OWN_SIDE, message.place());
        } else {
            if (message.has(Tag.ACCOUNT)) {
                capture(message, orderOf(other));
            }
            if (other.has(Tag.ACCOUNT)) {
                capture(other, orderOf(message));
            }
        }
    }

    private void capture(FixMessage side, long counterOrder) {
        if (side.is(Tag.EXECUTION_TYPE, 'H')
                || side.is(Tag.REPORT_ACTION, '1')
                || side.is(Tag.REPORT_ACTION, '4')
                || side.is(Tag.REPORT_TYPE, '6')) {
            readAnnulment(side);
        } else {
            trade(side, counterOrder);
        }
    }

    private void trade(FixMessage message, long counterOrder) {
        begin(message);
        FixOrder order = open.mentioned(row.orderId);
        row.action = Action.ADD;
        row.account =
                tape.account(order == null || message.has(Tag.ACCOUNT) ? message.code(Tag.ACCOUNT) : order.account());
        row.type = row.type == OrderType.LIMIT && order != null ? order.type() : row.type;
        if (!message.is(Tag.TRADE_KIND, "", "0") || StatusBits.isClearingTrade(message.flags())) {
            row.type = OrderType.NEGOTIATED;
            tape.remarks().corrected(Correction.SPREAD, message.place());
        }
        row.number = number(message);
        row.price = message.fields().fixed(Tag.TRADE_PRICE);
        row.quantity = message.fields().quantity(Tag.TRADE_QUANTITY);
        row.orderQuantity = message.countOr(Tag.ORDER_QUANTITY, TapeRow.UNKNOWN);
        Tag fee = message.has(Tag.FEES) && (message.isOfGate() || !message.has(Tag.COMMISSION))
                ? Tag.FEES
                : Tag.COMMISSION;
        if (message.has(fee)) {
            row.fee = message.sumOf(fee);
            row.feeKnown = FeeKnown.TOTAL;
        }
        if (fee == Tag.FEES) {
            tape.remarks().corrected(Correction.FIX_GATE, message.place());
        }
        row.flagged = liquidity(message);
        row.tellLiquidityBy(counterOrder);
        tape.batch().add(TrackKind.TRADES, message.code(Tag.SYMBOL), row);
    }

    private void begin(FixMessage message) {
        row.clearDetails();
        row.line = message.place().line();
        row.timeNanos = message.timeNanos();
        row.side = message.side();
        row.type = message.orderType();
        row.orderId = orderOf(message);
    }

    /** The side that is not the firm's may have a word such as NONE in place of its order. */
    private static long orderOf(FixMessage side) {
        return side.text(Tag.ORDER).chars().anyMatch(Character::isDigit)
                ? side.orderNumber(Tag.ORDER)
                : TapeRow.UNKNOWN;
    }

    private static long number(FixMessage message) {
        if (message.isOfGate() && message.has(Tag.GATE_TRADE)) {
            return message.tradeNumber(Tag.GATE_TRADE);
        }
        List<Tag> tags = message.is(Tag.MESSAGE_TYPE, "AE")
                ? List.of(Tag.TRADE, Tag.EXECUTION, Tag.MATCH, Tag.TRADE_REPORT)
                : List.of(Tag.EXECUTION);
        return message.tradeNumber(tags.stream()
                .filter(tag -> message.text(tag).matches("\\d+(\\|.*)?"))
                .findFirst()
                .orElse(message.isOfGate() ? Tag.GATE_TRADE : Tag.EXECUTION));
    }

    private static Liquidity liquidity(FixMessage message) {
        if (message.is(Tag.LIQUIDITY, '1') || message.is(Tag.AGGRESSOR, 'N')) {
            return Liquidity.PASSIVE;
        }
        return message.is(Tag.LIQUIDITY, '2') || message.is(Tag.AGGRESSOR, 'Y')
                ? Liquidity.ACTIVE
                : StatusBits.liquidity(message.flags());
    }
}
