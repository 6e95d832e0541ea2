package org.kvant.report.fix;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kvant.event.OrderType;
import org.kvant.event.Side;
import org.kvant.input.Remark;
import org.kvant.market.ContractCodes;
import org.kvant.tape.TapeWriter;

/**
 * The gateway reports each order that a mass cancel removes, and then their number. Where the log lacks those reports,
 * the orders are told from what was asked for.
 */
final class MassCancels {
    private static final int MOST_REQUESTS = 1_000;
    private static final long NOT_STATED = -1;
    private static final long ORDINARY_ORDERS = 0x10;
    private static final long NEGOTIATED_ORDERS = 0x20;
    private static final String REJECTED = "0";
    private static final String ONE_CONTRACT = "1";
    private static final String ALL_ORDERS = "7";

    private final TapeWriter tape;
    private final OpenOrders open;
    private final Map<String, Request> requests = new LinkedHashMap<>();
    private long cancels;
    private long cancelsAtLastReport;

    private record Request(FixMessage message, long cancelsBefore) {}

    MassCancels(TapeWriter tape, OpenOrders open) {
        this.tape = tape;
        this.open = open;
    }

    void countCancel() {
        cancels++;
    }

    void readRequest(FixMessage message) {
        requests.put(message.text(Tag.CLIENT_ORDER), new Request(message, cancels));
        if (requests.size() > MOST_REQUESTS) {
            requests.remove(requests.keySet().iterator().next());
        }
    }

    void readReport(FixMessage report) {
        Request request = requests.remove(report.text(Tag.CLIENT_ORDER));
        long reported = cancels - (request == null ? cancelsAtLastReport : request.cancelsBefore());
        cancelsAtLastReport = cancels;
        long affected = report.countOr(Tag.AFFECTED_ORDERS, NOT_STATED);
        boolean eachReported = affected == NOT_STATED ? (request != null && reported > 0) : reported >= affected;
        if (eachReported || report.is(Tag.MASS_CANCEL_RESULT, REJECTED) || (request == null && report.isResent())) {
            return;
        }
        FixMessage terms = request == null ? report : request.message();
        long timeNanos = (report.has(Tag.TIME) || report.has(Tag.SENT) ? report : terms).timeNanos();
        Optional<Stream<FixOrder>> searched = open.search();
        List<FixOrder> chosen = searched.orElse(Stream.empty())
                .filter(order -> !open.isCovered(order) && order.timeNanos() <= timeNanos && isChosen(order, terms))
                .toList();
        boolean termsKnown = request != null || report.has(Tag.SYMBOL) || report.is(Tag.MASS_CANCEL_TYPE, ALL_ORDERS);
        if (searched.isPresent() && (termsKnown || chosen.size() == affected - reported)) {
            chosen.forEach(order -> open.cover(order, timeNanos, report.place()));
        } else if (affected != NOT_STATED || reported == 0) {
            tape.remarks().add(Remark.UNKNOWN_MASS_CANCEL, report.place());
        }
    }

    /** A request gives an account by its last three characters. */
    private static boolean isChosen(FixOrder order, FixMessage terms) {
        if (!terms.is(Tag.ACCOUNT, "%%%") && !order.account().endsWith(terms.text(Tag.ACCOUNT))) {
            return false;
        }
        if (!terms.is(Tag.LINK, "", "0")) {
            return terms.is(Tag.LINK, order.link());
        }
        boolean negotiated = order.type() == OrderType.NEGOTIATED;
        boolean ofOneContract = terms.is(Tag.MASS_CANCEL_TYPE, ONE_CONTRACT) && terms.has(Tag.SYMBOL);
        return terms.flags() != (negotiated ? ORDINARY_ORDERS : NEGOTIATED_ORDERS)
                && !terms.is(Tag.SIDE, order.side() == Side.BUY ? "2" : "1")
                && (ofOneContract
                        ? terms.is(Tag.SYMBOL, order.contract())
                        : !terms.is(Tag.SEGMENT, ContractCodes.isOption(order.contract()) ? "F" : "O"));
    }
}
