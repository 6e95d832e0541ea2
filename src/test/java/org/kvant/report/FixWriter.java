package org.kvant.report;

import java.util.ArrayList;
import java.util.List;
import org.kvant.event.Action;
import org.kvant.report.RandomDay.Event;
import org.kvant.report.RandomDay.Order;
import quickfix.field.Account;
import quickfix.field.Commission;
import quickfix.field.ExecID;
import quickfix.field.ExecType;
import quickfix.field.LastLiquidityInd;
import quickfix.field.LastPx;
import quickfix.field.LastQty;
import quickfix.field.LeavesQty;
import quickfix.field.OrderID;
import quickfix.field.OrderQty;
import quickfix.field.PossDupFlag;
import quickfix.field.Price;
import quickfix.field.Side;
import quickfix.field.Symbol;
import quickfix.field.TradingSessionID;
import quickfix.field.TransactTime;
import quickfix.fix44.ExecutionReport;
import quickfix.fix44.Heartbeat;
import quickfix.fix44.TradeCaptureReport;

/** A day as a log of messages built by QuickFIX/J, with heartbeats and resent messages among them. */
final class FixWriter {
    private FixWriter() {}

    static byte[] log(RandomDay day, Saving saving) {
        List<String> messages = new ArrayList<>(List.of(new Heartbeat().toString()));
        for (Event event : day.events()) {
            ExecutionReport report = report(event);
            messages.add(report.toString());
            if (messages.size() % 7 == 0) {
                report.getHeader().setField(new PossDupFlag(true));
                messages.add(report.toString());
            }
        }
        return saved(messages, saving);
    }

    /** Some messages come twice, and some only as a resend. */
    static byte[] gate(RandomDay day, Saving saving, boolean dropCopy) {
        List<String> messages = new ArrayList<>();
        for (Event event : day.events()) {
            ExecutionReport report = report(event);
            report.set(new OrderID((dropCopy ? "DC:F:" : "") + event.order().number()));
            report.set(new ExecID("any-" + messages.size()));
            report.set(new TradingSessionID("7001"));
            long side = event.passive() ? 1L << 42 : 1L << 41;
            report.setString(20008, Long.toString(event.action() == Action.FILL ? side | 1 : 1));
            if (event.action() == Action.FILL) {
                report.removeField(Commission.FIELD);
                report.removeField(LastLiquidityInd.FIELD);
                report.set(new Price(0));
                report.setString(527, "" + event.trade());
                ExecutionReport.NoMiscFees fees = new ExecutionReport.NoMiscFees();
                fees.setDecimal(137, event.fee());
                fees.setInt(139, 4);
                report.addGroup(fees);
            }
            if (messages.size() % 5 != 3) {
                messages.add(report.toString());
            }
            for (int resends = messages.size() % 5 == 3 ? 2 : 0; resends > 0; resends--) {
                report.getHeader().setBoolean(resends == 1 ? 43 : 97, true);
                messages.add(report.toString());
            }
        }
        return saved(messages, saving);
    }

    static byte[] captures(RandomDay day, Saving saving) {
        List<String> messages = new ArrayList<>(List.of(new Heartbeat().toString()));
        for (Event event : day.fills()) {
            Order order = event.order();
            TradeCaptureReport report = new TradeCaptureReport();
            report.set(new ExecID("" + event.trade()));
            report.set(new Symbol(order.contract().code()));
            report.set(new LastPx(order.price().doubleValue()));
            report.set(new LastQty(order.lots(event.quantity())));
            report.set(new TransactTime(event.time().minusHours(3)));
            for (boolean buy : List.of(true, false)) {
                TradeCaptureReport.NoSides side = new TradeCaptureReport.NoSides();
                side.set(new Side(buy ? Side.BUY : Side.SELL));
                side.set(new OrderID(buy == order.buy() ? order.number() : event.counterOrder()));
                if (buy == order.buy()) {
                    side.set(new Account(order.account()));
                    side.set(new Commission(event.fee().doubleValue()));
                }
                report.addGroup(side);
            }
            messages.add(report.toString());
        }
        return saved(messages, saving);
    }

    private static byte[] saved(List<String> messages, Saving saving) {
        String prefix = saving.pick("", "20260602-06:50:00.123: ");
        String separator = saving.pick("\u0001", "|");
        return saving.text(
                messages.stream()
                        .map(message -> prefix + message.replace("\u0001", separator))
                        .toList(),
                "UTF-8");
    }

    private static ExecutionReport report(Event event) {
        Order order = event.order();
        ExecutionReport report = new ExecutionReport();
        report.set(new OrderID(order.number()));
        report.set(new ExecID(event.trade() + "|B|1"));
        report.set(new ExecType(DayFormat.action(event, ExecType.NEW, ExecType.TRADE, ExecType.CANCELED)));
        report.set(new Account(order.account()));
        report.set(new Symbol(order.contract().code()));
        report.set(new TradingSessionID(DayFormat.board(order)));
        report.set(new Side(order.side(Side.BUY, Side.SELL)));
        report.set(new Price(order.price().doubleValue()));
        report.set(new OrderQty(order.lots(order.quantity())));
        report.set(new LeavesQty(order.lots(event.left())));
        report.set(new TransactTime(event.time().minusHours(3)));
        if (event.action() == Action.FILL) {
            report.set(new LastPx(order.price().doubleValue()));
            report.set(new LastQty(order.lots(event.quantity())));
            report.set(new LastLiquidityInd(event.passive() ? 1 : 2));
            report.set(new Commission(event.fee().doubleValue()));
        }
        return report;
    }
}
