package org.kvant.replay;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.kvant.event.Action;
import org.kvant.event.OrderType;
import org.kvant.event.Side;
import org.kvant.market.FixedPrice;
import org.kvant.obligation.Obligation;
import org.kvant.obligation.SpreadLimit;

/** The rules word for word: at each moment, rebuild the book from the log and lay it out one contract at a time. */
final class SlowBook {
    record Event(
            long time, int account, long order, Side side, Action action, OrderType type, long price, long quantity) {}

    long present;
    double tightness;
    final Map<Cause, Long> lost = new EnumMap<>(Cause.class);

    private final Obligation obligation;
    private final int size;

    SlowBook(List<Event> events, Obligation obligation) {
        this.obligation = obligation;
        size = (int) obligation.known().orElseThrow().minSize();
        TreeSet<Long> moments = new TreeSet<>(List.of(obligation.startNanos(), obligation.endNanos()));
        events.forEach(event -> moments.add(event.time()));
        if (obligation.known().orElseThrow().limit() instanceof SpreadLimit.InPrice limit && limit.change() != null) {
            moments.add(limit.change().timeNanos());
        }
        for (long moment : moments.subSet(obligation.startNanos(), obligation.endNanos())) {
            judge(
                    moment,
                    moments.higher(moment) - moment,
                    contracts(events, moment, Side.BUY),
                    contracts(events, moment, Side.SELL));
        }
    }

    private void judge(long moment, long nanos, List<BigDecimal> bids, List<BigDecimal> asks) {
        Cause cause;
        if (bids.isEmpty() || asks.isEmpty()) {
            cause = !asks.isEmpty() ? Cause.NO_BID : bids.isEmpty() ? Cause.NO_QUOTES : Cause.NO_ASK;
        } else if (bids.get(0).compareTo(asks.get(0)) >= 0) {
            cause = Cause.CROSSED;
        } else if (bids.size() < size || asks.size() < size) {
            cause = Cause.TOO_SMALL;
        } else {
            BigDecimal limit = limit(moment, bids.get(size - 1), asks.get(size - 1));
            if (asks.get(size - 1).subtract(bids.get(size - 1)).compareTo(limit) <= 0) {
                present += nanos;
                tightness += (1 - (mean(asks) - mean(bids)) / limit.doubleValue())
                        * nanos
                        / obligation.hours().nanos();
                return;
            }
            cause = Cause.TOO_WIDE;
        }
        lost.merge(cause, nanos, Long::sum);
    }

    private BigDecimal limit(long moment, BigDecimal bid, BigDecimal ask) {
        SpreadLimit limit = obligation.known().orElseThrow().limit();
        if (limit instanceof SpreadLimit.OfQuote ofQuote) {
            return ofQuote.share()
                    .multiply(
                            ofQuote.ofMid() ? bid.add(ask).divide(BigDecimal.valueOf(2), MathContext.DECIMAL128) : bid);
        }
        SpreadLimit.Change change = ((SpreadLimit.InPrice) limit).change();
        return change != null && moment >= change.timeNanos() ? change.limit() : limit.initial();
    }

    private double mean(List<BigDecimal> prices) {
        return prices.subList(0, size).stream()
                .mapToDouble(BigDecimal::doubleValue)
                .average()
                .orElseThrow();
    }

    /** The price of every single contract resting on a side, best first. */
    private static List<BigDecimal> contracts(List<Event> events, long moment, Side side) {
        Map<Long, Event> placed = new HashMap<>();
        Map<Long, Long> left = new HashMap<>();
        events.stream()
                .filter(event -> event.time() <= moment && event.side() == side && event.type() == OrderType.LIMIT)
                .sorted(Comparator.comparingLong(Event::time).thenComparing(Event::action))
                .forEach(event -> {
                    if (event.action() == Action.ADD) {
                        placed.put(event.order(), event);
                        left.put(event.order(), event.quantity());
                    } else {
                        left.computeIfPresent(event.order(), (order, rest) -> Math.max(0, rest - event.quantity()));
                    }
                });
        List<BigDecimal> prices = new ArrayList<>();
        left.forEach((order, rest) -> {
            for (int count = 0; count < rest; count++) {
                prices.add(FixedPrice.toDecimal(placed.get(order).price()));
            }
        });
        prices.sort(side == Side.BUY ? Comparator.reverseOrder() : Comparator.naturalOrder());
        return prices;
    }
}
