package org.kvant.report;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.kvant.event.Action;
import org.kvant.report.RandomDay.Event;
import org.kvant.report.RandomDay.Order;
import org.kvant.table.ColumnMapping;
import org.kvant.table.Field;
import org.kvant.table.Layout;
import org.kvant.table.Word;

/** Writes a day as each format has it. */
enum DayFormat {
    NATIVE,
    FORTS,
    PLAZA,
    STOCK,
    QUIK,
    QUIK_SAVED,
    FIX,
    FIX_GATE,
    FIX_DROP_COPY,
    FIX_GATE_AND_DROP_COPY,
    FIX_TRADE_CAPTURE,
    PLAZA_WHOLE_ORDERS,
    QUIK_SAVED_LONG,
    MAPPED;

    static final String PLAZA_HEADINGS =
            "public_order_id,sess_id,isin_id,public_amount,public_amount_rest,xstatus,price,moment_ns,dir,public_action,client_code";

    static final ColumnMapping[] MAPPINGS = {
        new ColumnMapping(
                null, null, null, null, Map.of("file", Reading.DATE, "0", Reading.DATE), null, false, null, null, null),
        new ColumnMapping(
                List.of(PLAZA_HEADINGS.split(",")),
                Layout.ORDER_LOG,
                Map.of(
                        Field.ORDER_ID,
                        "public_order_id",
                        Field.CONTRACT,
                        "isin_id",
                        Field.QUANTITY,
                        "public_amount",
                        Field.STATUS_BITS,
                        "xstatus",
                        Field.PRICE,
                        "price",
                        Field.TIME,
                        "moment_ns",
                        Field.SIDE,
                        "dir",
                        Field.ACTION,
                        "public_action",
                        Field.ACCOUNT,
                        "client_code",
                        Field.SESSION,
                        "sess_id"),
                Map.of(
                        Field.SIDE,
                        Map.of("1", Word.BUY, "2", Word.SELL),
                        Field.ACTION,
                        Map.of("0", Word.CANCEL, "1", Word.ADD, "2", Word.FILL)),
                null,
                null,
                false,
                null,
                null,
                Map.of("7", "BR-9.26", "4", "AFKS")),
        new ColumnMapping(
                null,
                Layout.ORDER_LOG,
                Map.of(
                        Field.TIME,
                        "utc",
                        Field.ACCOUNT,
                        "book",
                        Field.CONTRACT,
                        "sym",
                        Field.ORDER_ID,
                        "ref",
                        Field.SIDE,
                        "way",
                        Field.ACTION,
                        "what",
                        Field.PRICE,
                        "px",
                        Field.QUANTITY,
                        "lots"),
                Map.of(
                        Field.SIDE,
                        Map.of("up", Word.BUY, "down", Word.SELL),
                        Field.ACTION,
                        Map.of("n", Word.ADD, "x", Word.FILL, "d", Word.CANCEL)),
                null,
                "UTC",
                true,
                null,
                null,
                null)
    };

    List<byte[]> write(RandomDay day, Saving saving) {
        return switch (this) {
            case NATIVE -> List.of(nativeOrders(day.events(), saving), nativeTrades(day.fills(), saving));
            case FORTS -> List.of(FortsWriter.fordlog(day, saving), FortsWriter.f04(day, saving));
            case PLAZA -> List.of(FortsWriter.plaza(day, saving), FortsWriter.f04(day, saving));
            case STOCK -> StockWriter.stock(day, saving);
            case QUIK -> QuikWriter.quik(day, saving);
            case QUIK_SAVED -> QuikWriter.quikSaved(day, saving, false);
            case QUIK_SAVED_LONG -> QuikWriter.quikSaved(day, saving, true);
            case FIX_GATE -> List.of(FixWriter.gate(day, saving, false), FortsWriter.f04(day, saving));
            case FIX_DROP_COPY -> List.of(FixWriter.gate(day, saving, true));
            case FIX_GATE_AND_DROP_COPY ->
                List.of(FixWriter.gate(day, saving, false), FixWriter.gate(day, saving, true));
            case FIX_TRADE_CAPTURE -> List.of(nativeOrders(day.events(), saving), FixWriter.captures(day, saving));
            case PLAZA_WHOLE_ORDERS -> List.of(FortsWriter.wholeOrders(day, saving), FortsWriter.userDeal(day, saving));
            case FIX -> List.of(FixWriter.log(day, saving));
            case MAPPED -> List.of(own(day, saving), nativeTrades(day.fills(), saving));
        };
    }

    static byte[] nativeOrders(List<Event> events, Saving saving) {
        return saving.table(
                Reading.ORDERS.strip(),
                rows(
                        events,
                        e -> List.of(
                                e.time(),
                                e.order().account(),
                                code(e.order(), saving),
                                e.order().number(),
                                e.order().side(saving.pick("buy", "Купля"), saving.pick("sell", "Продажа")),
                                e.action().name().toLowerCase(Locale.ROOT),
                                e.order().price(),
                                e.quantity())));
    }

    static byte[] nativeTrades(List<Event> fills, Saving saving) {
        return saving.table(
                Reading.TRADES.strip(),
                rows(
                        fills,
                        e -> List.of(
                                e.time(),
                                e.order().account(),
                                code(e.order(), saving),
                                "" + e.trade(),
                                e.order().number(),
                                e.counterOrder(),
                                e.order().side("buy", "sell"),
                                e.order().price(),
                                e.quantity(),
                                e.exchangeFee(),
                                e.clearingFee())));
    }

    private static byte[] own(RandomDay day, Saving saving) {
        return saving.table(
                "utc,book,sym,ref,way,what,px,lots",
                rows(
                        day.events(),
                        e -> List.of(
                                e.time().minusHours(3),
                                e.order().account(),
                                code(e.order(), saving),
                                e.order().number(),
                                e.order().side("up", "down"),
                                action(e, "n", "x", "d"),
                                e.order().price(),
                                e.order().lots(e.quantity()))));
    }

    static <T> List<List<Object>> rows(List<T> items, Function<T, List<Object>> cells) {
        return items.stream().map(cells).toList();
    }

    static <T> T action(Event event, T add, T fill, T cancel) {
        return event.action() == Action.ADD ? add : event.action() == Action.FILL ? fill : cancel;
    }

    static String board(Order order) {
        return order.contract() == Reading.SHARE ? "TQBR" : "SPBFUT";
    }

    static String code(Order order, Saving saving) {
        return order.contract() == Reading.SHARE ? "AFKS" : saving.pick("BR-9.26", "BRU6");
    }

    static String clock(LocalDateTime time) {
        return time == null ? "" : time.format(DateTimeFormatter.ISO_LOCAL_TIME);
    }
}
