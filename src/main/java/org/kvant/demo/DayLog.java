package org.kvant.demo;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Obligation;

/** A firm's order log and trade report of one date, in Kvant's own layout. */
final class DayLog {
    static final String ORDER_HEADER = "time,account,contract,order_id,side,action,price,quantity,type\n";
    static final String TRADE_HEADER =
            "time,account,contract,trade_id,order_id,counter_order_id,side,price,quantity,exchange_fee,clearing_fee,type\n";

    private static final long FIRST_NUMBER = 1_900_000_000_000_000_000L;
    private static final long NUMBERS_A_DAY = 1_000_000_000L;
    private static final long NUMBERS_A_FIRM = 10_000_000L;

    private final String datePrefix;
    private final List<Line> orders = new ArrayList<>();
    private final List<Line> trades = new ArrayList<>();
    private final List<String> measure = new ArrayList<>();
    private final List<Line> prints = new ArrayList<>();
    private long number;

    record Order(String account, String contract, long id, String side, String price, long quantity, String type) {}

    private record Line(long timeNanos, String text) {}

    DayLog(LocalDate date, int firmIndex) {
        datePrefix = date + "T";
        number = FIRST_NUMBER + date.toEpochDay() * NUMBERS_A_DAY + firmIndex * NUMBERS_A_FIRM;
    }

    /** Numbers are spaced, which leaves room for a counter order on either side. */
    long nextNumber() {
        number += 10;
        return number;
    }

    void event(long timeNanos, Order order, String action, long quantity) {
        orders.add(new Line(
                timeNanos,
                order.account() + "," + order.contract() + "," + order.id() + "," + order.side() + "," + action + ","
                        + order.price() + "," + quantity + "," + order.type()));
    }

    void trade(long timeNanos, Order order, long quantity, boolean passive, long feeKopecks) {
        event(timeNanos, order, "fill", quantity);
        long clearing = feeKopecks * 17 / 40;
        long trade = nextNumber();
        prints.add(new Line(timeNanos, order.contract() + "," + trade + "," + order.price() + "," + quantity));
        trades.add(new Line(
                timeNanos,
                order.account() + "," + order.contract() + "," + trade + "," + order.id() + ","
                        + (order.id() + (passive ? 3 : -3)) + "," + order.side() + "," + order.price() + "," + quantity
                        + ","
                        + BigDecimal.valueOf(feeKopecks - clearing, 2) + "," + BigDecimal.valueOf(clearing, 2) + ","
                        + order.type()));
    }

    /** What the exchange's own measure would say of the obligation. */
    void measured(String account, Obligation obligation, long presentNanos) {
        measure.add(String.join(
                ",",
                account,
                obligation.contract().orElseThrow().code(),
                obligation.date().toString(),
                obligation.hours().start().toString(),
                obligation.hours().end().toString(),
                BigDecimal.valueOf(presentNanos * 100)
                        .divide(BigDecimal.valueOf(obligation.hours().nanos()), 2, RoundingMode.HALF_UP)
                        .toPlainString()));
    }

    void appendChecksTo(StringBuilder measureTable, StringBuilder anonymousTrades) {
        measure.forEach(row -> measureTable.append(row).append('\n'));
        append(prints, anonymousTrades);
    }

    void appendTo(StringBuilder orderLog, StringBuilder tradeReport) {
        append(orders, orderLog);
        append(trades, tradeReport);
    }

    /** The rows of each moment. */
    NavigableMap<Long, String> ordersByTime() {
        NavigableMap<Long, String> rows = new TreeMap<>();
        orders.forEach(line ->
                rows.merge(line.timeNanos(), append(line, new StringBuilder()).toString(), String::concat));
        return rows;
    }

    private void append(List<Line> lines, StringBuilder text) {
        lines.sort(Comparator.comparingLong(Line::timeNanos));
        lines.forEach(line -> append(line, text));
    }

    private StringBuilder append(Line line, StringBuilder text) {
        LocalTime time = LocalTime.ofNanoOfDay(line.timeNanos() % MoscowTime.DAY_NANOS);
        text.append(datePrefix).append(time).append(time.getSecond() == 0 && time.getNano() == 0 ? ":00," : ",");
        return text.append(line.text()).append('\n');
    }
}
