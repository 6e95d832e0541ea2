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
