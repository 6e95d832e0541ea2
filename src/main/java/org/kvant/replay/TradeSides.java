package org.kvant.replay;

import java.nio.LongBuffer;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.kvant.event.Liquidity;
import org.kvant.event.Origin;
import org.kvant.event.Reports;
import org.kvant.event.Side;
import org.kvant.event.Trade;
import org.kvant.market.Contract;
import org.kvant.obligation.Exchange;
import org.kvant.obligation.Obligation;
import org.kvant.program.Participant;
import org.kvant.text.Refusal;

/**
 * One participant's trades of one date by contract and number, with all that matching them needs. The rows can lie in a
 * file, so that no number of trades takes heap.
 */
public record TradeSides(Index index, LongBuffer rows) {
    private static final int WIDTH = 5;
    private static final int LINE_BITS = 40;
    private static final int FLAG_BITS = 2;
    private static final long SELLS = 1;
    private static final long EARNS = 2;

    /** The version changes whenever the rows or the obligations do. */
    public record Index(
            String participant,
            String firm,
            String program,
            String version,
            List<Source> sources,
            Map<String, Section> sections) {}

    public record Source(String id, String file, boolean fromExchange) {}

    /** A contract's rows, from one up to another. */
    public record Section(int from, int to, List<Window> obligations) {}

    public record Window(String basis, long startNanos, long endNanos) {}

    /**
     * Writes the rows, and returns their index. Every contract of the program counts: the participant may be the other
     * side in one that it need not quote.
     */
    public static Index write(
            Exchange exchange,
            Participant participant,
            LocalDate date,
            Reports reports,
            Predicate<String> fromExchange,
            String version,
            LongConsumer rows) {
        Map<Contract, Set<Window>> windows = new LinkedHashMap<>();
        for (Obligation obligation : exchange.obligations().of(participant.program(), date)) {
            obligation.known().ifPresent(terms -> {
                Set<Window> own = windows.computeIfAbsent(terms.contract(), contract -> new LinkedHashSet<>());
                if (participant.quotes(obligation.instrument()) && participant.quotesIn(obligation.quantum())) {
                    own.add(new Window(obligation.basis(), obligation.startNanos(), obligation.endNanos()));
                }
            });
        }
        Map<Source, Integer> sources = new LinkedHashMap<>();
        Map<String, Section> sections = new TreeMap<>();
        AtomicInteger count = new AtomicInteger();
        windows.forEach((contract, own) -> {
            int from = count.get();
            read(reports, date, contract, trade -> {
                if (participant.accounts().contains(trade.account())) {
                    Origin origin = trade.origin();
                    Source source = new Source(origin.source(), origin.file(), fromExchange.test(origin.source()));
                    write(trade, sources.computeIfAbsent(source, key -> sources.size()), rows);
                    count.incrementAndGet();
                }
            });
            if (count.get() > from) {
                sections.put(contract.code(), new Section(from, count.get(), List.copyOf(own)));
            }
        });
        return new Index(
                participant.id(),
                participant.firm(),
                participant.program(),
                version,
                List.copyOf(sources.keySet()),
                sections);
    }

    /** A firm's own replay refuses bad trades in the contracts that it must quote. Those in others refuse nothing. */
    private static void read(Reports reports, LocalDate date, Contract contract, Consumer<Trade> sink) {
        try {
            reports.trades(date, contract, sink);
        } catch (Refusal unreadable) {
            // The rest of them match nothing.
        }
    }

    private static void write(Trade trade, long source, LongConsumer rows) {
        boolean earns = trade.liquidity() == Liquidity.PASSIVE && trade.type().tradesCount();
        long flags = (trade.side() == Side.SELL ? SELLS : 0) | (earns ? EARNS : 0);
        // Signed numbers in the order of the unsigned ones.
        rows.accept(trade.tradeId() ^ Long.MIN_VALUE);
        rows.accept(trade.timeNanos());
        rows.accept(trade.price());
        rows.accept(trade.quantity());
        rows.accept((source << LINE_BITS | trade.origin().line()) << FLAG_BITS | flags);
    }

    long key(int row) {
        return rows.get(row * WIDTH);
    }

    long timeNanos(int row) {
        return rows.get(row * WIDTH + 1);
    }

    long price(int row) {
        return rows.get(row * WIDTH + 2);
    }

    long quantity(int row) {
        return rows.get(row * WIDTH + 3);
    }

    boolean sells(int row) {
        return (rows.get(row * WIDTH + 4) & SELLS) != 0;
    }

    /** Whether it is passive volume. */
    boolean earns(int row) {
        return (rows.get(row * WIDTH + 4) & EARNS) != 0;
    }

    Source source(int row) {
        return index.sources().get((int) (rows.get(row * WIDTH + 4) >>> (LINE_BITS + FLAG_BITS)));
    }

    DayMatches.Half half(int row) {
        long line = (rows.get(row * WIDTH + 4) >>> FLAG_BITS) & ((1L << LINE_BITS) - 1);
        Origin origin = new Origin(source(row).id(), source(row).file(), line);
        return new DayMatches.Half(
                index.firm(), timeNanos(row), price(row), quantity(row), origin, index.participant());
    }
}
