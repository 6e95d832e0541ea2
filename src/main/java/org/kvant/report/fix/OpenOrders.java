package org.kvant.report.fix;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.kvant.event.OrderType;
import org.kvant.report.input.Cells;
import org.kvant.report.input.Remark;
import org.kvant.report.tape.Row;
import org.kvant.report.tape.TapeWriter;
import org.kvant.report.tape.TrackKind;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** What later messages of a log leave out about an order: its number, given the firm's own, and that it never rests. */
final class OpenOrders {
    private static final int MOST = 200_000;

    private final Map<String, Long> numbers = new HashMap<>();
    private final Map<Long, Order> open = new LinkedHashMap<>();

    /** Replaces whose old order has not been seen, by the firm's number for it: the log may run backwards. */
    private final Map<String, Replace> early = new LinkedHashMap<>();

    private record Order(String clientId, OrderType type) {}

    private record Replace(Row cancel, Place place) {}

    void opened(Cells cells, Row add, String contract, TapeWriter tape) {
        String clientId = cells.has(Tags.CLIENT_ORDER) ? cells.code(Tags.CLIENT_ORDER) : "";
        Replace replace = early.get(clientId);
        // A firm may use the same numbers again the next day, so only a later replace is this order's.
        if (replace != null
                && !clientId.isEmpty()
                && replace.cancel().timeNanos >= add.timeNanos
                && replace.cancel().orderId != add.orderId) {
            early.remove(clientId);
            replace.cancel().orderId = add.orderId;
            tape.batch().add(TrackKind.EVENTS, contract, replace.cancel());
            return;
        }
        if (open.size() == MOST) {
            closed(open.keySet().iterator().next());
        }
        open.put(add.orderId, new Order(clientId, add.type));
        if (!clientId.isEmpty()) {
            numbers.put(clientId, add.orderId);
        }
    }

    void closed(long orderId) {
        Order order = open.remove(orderId);
        if (order != null) {
            numbers.remove(order.clientId(), orderId);
        }
    }

    boolean neverRests(long orderId) {
        Order order = open.get(orderId);
        return order != null && order.type() != OrderType.LIMIT;
    }

    long numberOf(String clientId) {
        return numbers.getOrDefault(clientId, Row.UNKNOWN);
    }

    void replacedUnknown(Cells cells, Row cancel) {
        Row copy = new Row();
        copy.copyFrom(cancel);
        early.put(cells.code(Tags.OLD_CLIENT_ORDER), new Replace(copy, cells.place()));
        if (early.size() > MOST) {
            throw new Refusal(cells.place(), Message.of("report.replaces-without-orders", MOST));
        }
    }

    void remarkOnUnknown(TapeWriter tape) {
        early.values().forEach(replace -> tape.remarks().add(Remark.UNKNOWN_REPLACED, replace.place()));
    }
}
