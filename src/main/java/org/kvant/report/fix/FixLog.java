package org.kvant.report.fix;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.kvant.event.Action;
import org.kvant.event.Liquidity;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderType;
import org.kvant.event.Side;
import org.kvant.report.input.Cells;
import org.kvant.report.input.Column;
import org.kvant.report.input.Lines;
import org.kvant.report.input.Notation;
import org.kvant.report.input.Remark;
import org.kvant.report.input.TextFile;
import org.kvant.report.mapped.Boards;
import org.kvant.report.tape.FeeKnown;
import org.kvant.report.tape.Format;
import org.kvant.report.tape.Row;
import org.kvant.report.tape.TapeWriter;
import org.kvant.report.tape.TrackKind;
import org.kvant.text.Message;
import org.kvant.text.Place;

/** Turns ExecutionReports into order events and trades. */
public final class FixLog {
    private final TapeWriter tape;
    private final Row row = new Row();
    private final OpenOrders orders = new OpenOrders();
    private String contract = "";

    private FixLog(TapeWriter tape) {
        this.tape = tape;
    }

    public static boolean isOne(TextFile file) {
        return file.start().contains("8=FIX") && Tags.holdsMessage(file.start());
    }

    public static void read(TextFile file, TapeWriter tape) {
        tape.beginFile(file.name(), Format.FIX, true);
        FixLog log = new FixLog(tape);
        Lines lines = file.lines();
        for (String line = lines.next(); line != null; line = lines.next()) {
            Place place = Place.of(file.name(), lines.number());
            Optional<Cells> message = Tags.parse(line, place);
            if (message.isPresent()) {
                log.read(message.get());
            } else if (!line.isBlank()) {
                tape.remarks().add(Remark.NOT_A_MESSAGE, place);
            }
        }
        log.orders.remarkOnUnknown(tape);
    }

    private void read(Cells cells) {
        if (!cells.code(Tags.MESSAGE_TYPE).equals("8")) {
            return;
        }
        String kind = cells.code(Tags.EXECUTION_TYPE);
        if (cells.text(Tags.POSSIBLE_DUPLICATE).equals("Y")
                || cells.text(Tags.POSSIBLE_RESEND).equals("Y")) {
            tape.remarks().add(Remark.RESENT_MESSAGE, cells.place());
        } else if (kind.equals("8")) {
            tape.remarks().add(Remark.REJECTED_ORDER, cells.place());
        } else if (!Boards.counts(cells.text(Tags.BOARD))) {
            tape.remarks().add(Remark.OTHER_BOARD, cells.place());
        } else if (List.of("0", "3", "4", "5", "C", "F", "H").contains(kind)) {
            readOrder(cells);
            switch (kind) {
                case "0" -> add(cells);
                case "5" -> replace(cells);
                case "F" -> trade(cells);
                case "H" -> annul(cells);
                default -> cancel();
            }
        } else if (!List.of("6", "A", "E", "I").contains(kind)) {
            // Those four only announce or restate a change.
            tape.remarks().add(Remark.OTHER_EXECUTION, cells.place());
        }
    }

    private void readOrder(Cells cells) {
        row.clearDetails();
        row.line = cells.place().line();
        row.timeNanos = cells.moment(
                Tags.TIME,
                () -> {
                    throw cells.refusal(Tags.TIME, Message.of("report.not-a-time", cells.text(Tags.TIME)));
                },
                ZoneOffset.UTC);
        row.timeNanos = cells.withMicroseconds(row.timeNanos, Tags.MICROSECONDS);
        row.account = tape.account(cells.code(Tags.ACCOUNT));
        contract = cells.code(Tags.SYMBOL);
        row.orderId = cells.id(Tags.ORDER);
        row.side = switch (cells.code(Tags.SIDE)) {
            case "1" -> Side.BUY;
            case "2" -> Side.SELL;
            default -> throw cells.refusal(Tags.SIDE, Message.of("report.not-one-of", cells.text(Tags.SIDE), "1, 2"));
        };
        row.price = cells.has(Tags.PRICE) ? cells.fixed(Tags.PRICE) : 0;
        boolean neverRests = List.of("3", "4").contains(cells.text(Tags.TIME_IN_FORCE))
                || cells.text(Tags.ORDER_TYPE).equals("1")
                || orders.neverRests(row.orderId);
        row.type = neverRests ? OrderType.IOC : OrderType.LIMIT;
    }

    private void add(Cells cells) {
        row.action = Action.ADD;
        row.takeZeroPriceForMarket();
        // An order that trades on entry may already be acknowledged with less left. Its fills follow all the same.
        boolean whole = cells.has(Tags.ORDER_QUANTITY)
                && (cells.text(Tags.EXECUTION_TYPE).equals("0") || !cells.has(Tags.LEFT));
        row.quantity = cells.count(whole ? Tags.ORDER_QUANTITY : Tags.LEFT);
        if (row.quantity > 0) {
            orders.opened(cells, row, contract, tape);
            tape.batch().add(TrackKind.EVENTS, contract, row);
        }
    }

    private void replace(Cells cells) {
        long newOrder = row.orderId;
        long oldOrder = cells.has(Tags.OLD_ORDER)
                ? cells.id(Tags.OLD_ORDER)
                : orders.numberOf(cells.text(Tags.OLD_CLIENT_ORDER));
        if (oldOrder == newOrder) {
            throw cells.refusal(Tags.ORDER, Message.of("report.replaced-in-place"));
        }
        row.action = Action.CANCEL;
        row.quantity = OrderEvents.ALL_LEFT;
        if (oldOrder == Row.UNKNOWN) {
            orders.replacedUnknown(cells, row);
        } else {
            row.orderId = oldOrder;
            cancel();
            row.orderId = newOrder;
        }
        add(cells);
    }

    private void cancel() {
        row.action = Action.CANCEL;
        row.quantity = OrderEvents.ALL_LEFT;
        tape.batch().add(TrackKind.EVENTS, contract, row);
        orders.closed(row.orderId);
    }

    private void trade(Cells cells) {
        row.action = Action.FILL;
        row.price = cells.fixed(Tags.TRADE_PRICE);
        row.quantity = cells.quantity(Tags.TRADE_QUANTITY);
        row.number = cells.has(Tags.LEFT) ? cells.count(Tags.LEFT) + 1 : 0;
        tape.batch().add(TrackKind.EVENTS, contract, row);
        if (row.number == 1) {
            orders.closed(row.orderId);
        }
        row.number = tradeNumber(cells, Tags.EXECUTION);
        row.orderQuantity = cells.has(Tags.ORDER_QUANTITY) ? cells.count(Tags.ORDER_QUANTITY) : Row.UNKNOWN;
        row.fee = cells.has(Tags.FEE) ? cells.fixed(Tags.FEE) : 0;
        row.feeKnown = cells.has(Tags.FEE) ? FeeKnown.TOTAL : FeeKnown.NONE;
        row.liquidity = switch (cells.text(Tags.LIQUIDITY)) {
            case "1" -> Liquidity.PASSIVE;
            case "2" -> Liquidity.ACTIVE;
            default -> Liquidity.UNCERTAIN;
        };
        tape.batch().add(TrackKind.TRADES, contract, row);
    }

    private void annul(Cells cells) {
        row.action = Action.CANCEL;
        row.number = tradeNumber(cells, Tags.CANCELLED_EXECUTION);
        tape.batch().add(TrackKind.CLEARING, contract, row);
        tape.remarks().add(Remark.CANCELLED_TRADE, cells.place());
    }

    /** The trade's number stands before a bar. */
    private static long tradeNumber(Cells cells, Column tag) {
        String[] number = {cells.code(tag).split("\\|", -1)[0]};
        return new Cells(cells.place(), number, Notation.STANDARD).id(new Column(tag.name(), 0));
    }
}
