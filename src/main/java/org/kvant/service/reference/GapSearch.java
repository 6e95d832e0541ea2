package org.kvant.service.reference;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kvant.market.Market;
import org.kvant.market.Price;
import org.kvant.obligation.Exchange;
import org.kvant.obligation.Obligation;
import org.kvant.obligation.Obligations;
import org.kvant.obligation.Terms;
import org.kvant.program.Participant;
import org.kvant.text.Message;

/**
 * Finds all that some dates' obligations lack. The engine stops at the first thing missing, but an option needs two
 * neighbours' prices and the volatility test four closes. So the search asks again with stand-ins for the prices found
 * missing, until nothing new turns up. No figure is ever taken from those trials.
 */
final class GapSearch {
    private final Exchange exchange;
    private final Map<Message, Gap> gaps = new LinkedHashMap<>();
    private final Set<Map.Entry<Waiting, Message>> counted = new HashSet<>();

    /** An obligation by its place in the list of its program and date, which no price can move. */
    private record Waiting(String program, LocalDate date, int index, int participants) {}

    private GapSearch(Exchange exchange) {
        this.exchange = exchange;
    }

    static List<Gap> on(Exchange exchange, List<LocalDate> dates) {
        GapSearch search = new GapSearch(exchange);
        List<Waiting> waiting = new ArrayList<>();
        for (LocalDate date : dates) {
            exchange.participants().stream()
                    .filter(participant -> participant.enrolledOn(date))
                    .collect(Collectors.groupingBy(Participant::program, TreeMap::new, Collectors.toList()))
                    .forEach((program, enrolled) -> waiting.addAll(search.waiting(program, date, enrolled)));
        }
        search.resolve(waiting);
        return List.copyOf(search.gaps.values());
    }

    private List<Waiting> waiting(String program, LocalDate date, List<Participant> enrolled) {
        List<Obligation> obligations = exchange.obligations().of(program, date);
        List<Waiting> waiting = new ArrayList<>();
        for (int index = 0; index < obligations.size(); index++) {
            Obligation obligation = obligations.get(index);
            long obliged = obligation.known().isPresent()
                    ? 0
                    : enrolled.stream()
                            .filter(participant -> participant.quotes(obligation.instrument())
                                    && participant.quotesIn(obligation.quantum()))
                            .count();
            if (obliged > 0) {
                waiting.add(new Waiting(program, date, index, Math.toIntExact(obliged)));
            }
        }
        return waiting;
    }

    private void resolve(List<Waiting> all) {
        Obligations trial = exchange.obligations();
        List<Waiting> open = all;
        while (true) {
            List<Waiting> next = new ArrayList<>();
            for (Waiting each : open) {
                if (ask(trial.of(each.program(), each.date()).get(each.index()), each)) {
                    next.add(each);
                }
            }
            if (next.isEmpty()) {
                return;
            }
            open = next;
            trial = withStandIns();
        }
    }

    /** Notes what the obligation lacks. True if a stand-in would let the engine go further. */
    private boolean ask(Obligation obligation, Waiting waiting) {
        if (obligation.terms() instanceof Terms.Unknown unknown) {
            Gap.Remedy remedy =
                    Gap.remedy(unknown.why(), obligation, exchange.market().calendar());
            // The price that picks an option's strike admits no stand-in.
            return count(unknown.why(), remedy, waiting)
                    && remedy instanceof Gap.AddPrice
                    && unknown.contract() != null;
        }
        // It may have used a stand-in that another obligation asked for.
        for (Message step : obligation.known().orElseThrow().derivation()) {
            if (step.key().equals("obligation.settlement")) {
                Gap gap = gaps.get(
                        new Message("obligation.no-price", step.arguments().subList(0, 2)));
                if (gap != null) {
                    count(gap.why(), gap.remedy(), waiting);
                }
            }
        }
        return false;
    }

    private boolean count(Message why, Gap.Remedy remedy, Waiting waiting) {
        boolean isNew = counted.add(Map.entry(waiting, why));
        if (isNew) {
            gaps.merge(why, new Gap(why, remedy, waiting.participants(), waiting.date(), waiting.date()), Gap::plus);
        }
        return isNew;
    }

    private Obligations withStandIns() {
        Market market = exchange.market();
        List<Price> prices = new ArrayList<>();
        for (Gap gap : gaps.values()) {
            if (gap.remedy() instanceof Gap.AddPrice price) {
                prices.add(new Price(price.date(), price.contract(), BigDecimal.ONE, null));
            }
        }
        return new Obligations(
                new Market(
                        market.calendar(), market.contracts(), market.prices().with(prices)),
                exchange.programs());
    }
}
