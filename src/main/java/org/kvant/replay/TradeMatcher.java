package org.kvant.replay;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.kvant.event.Liquidity;
import org.kvant.event.Reports;
import org.kvant.event.Side;
import org.kvant.event.Trade;
import org.kvant.market.Contract;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Exchange;
import org.kvant.obligation.Obligation;
import org.kvant.program.Participant;
import org.kvant.text.Refusal;

/** Pairs the two sides of trades across firms, so that volume between a program's participants earns no rating. */
public final class TradeMatcher {
    private static final int MISMATCHES_KEPT = 200;
    /** Reports give whole seconds, milliseconds, microseconds or nanoseconds. */
    private static final long[] RESOLUTIONS_NANOS = {MoscowTime.SECOND_NANOS, 1_000_000, 1_000};

    private final LocalDate date;
    private final Map<String, Reports> reportsByFirm = new LinkedHashMap<>();
    private final Map<String, List<Participant>> enrolledByAccount = new HashMap<>();
    private final Map<Contract, Map<String, List<Obligation>>> obligedByContract = new LinkedHashMap<>();
    private final Map<Counted, Long> volumes = new LinkedHashMap<>();
    private final List<DayMatches.Mismatch> mismatches = new ArrayList<>();
    private long mismatchCount;

    private record Counted(String participant, String basis) {}

    private record Reported(String firm, Trade trade) {
        DayMatches.Half half() {
            return new DayMatches.Half(firm, trade.timeNanos(), trade.price(), trade.quantity(), trade.origin());
        }
    }

    private TradeMatcher(Exchange exchange, LocalDate date, Function<String, Reports> reports) {
        this.date = date;
        for (Participant participant : exchange.participants()) {
            if (participant.enrolledOn(date)
                    && !reportsByFirm
                            .computeIfAbsent(participant.firm(), reports)
                            .accountsWithTrades(date)
                            .isEmpty()) {
                enrol(participant, exchange.obligations().of(participant, date));
            }
        }
    }

    public static DayMatches match(Exchange exchange, LocalDate date, Function<String, Reports> reportsOfFirm) {
        TradeMatcher matcher = new TradeMatcher(exchange, date, reportsOfFirm);
        matcher.obligedByContract.forEach(matcher::match);
        List<DayMatches.Match> matches = matcher.volumes.entrySet().stream()
                .map(entry -> new DayMatches.Match(
                        entry.getKey().participant(), entry.getKey().basis(), entry.getValue()))
                .toList();
        return new DayMatches(date, matches, matcher.mismatchCount, List.copyOf(matcher.mismatches));
    }

    private void enrol(Participant participant, List<Obligation> obligations) {
        for (String account : participant.accounts()) {
            enrolledByAccount.computeIfAbsent(account, key -> new ArrayList<>()).add(participant);
        }
        for (Obligation obligation : obligations) {
            obligation
                    .known()
                    .ifPresent(terms -> obligedByContract
                            .computeIfAbsent(terms.contract(), key -> new HashMap<>())
                            .computeIfAbsent(participant.id(), key -> new ArrayList<>())
                            .add(obligation));
        }
    }

    private void match(Contract contract, Map<String, List<Obligation>> obliged) {
        Long2ObjectOpenHashMap<Reported> unpaired = new Long2ObjectOpenHashMap<>();
        reportsByFirm.forEach((firm, reports) -> read(reports, contract, trade -> {
            if (enrolled(firm, trade).isEmpty()) {
                return;
            }
            Reported own = new Reported(firm, trade);
            Reported other = unpaired.putIfAbsent(trade.tradeId(), own);
            if (other != null && other.trade().side() != trade.side()) {
                pair(contract, trade.side() == Side.BUY ? own : other, trade.side() == Side.BUY ? other : own, obliged);
            }
        }));
    }

    /**
     * Gives the trades that can be read. A firm's own replay refuses bad ones in the contracts that it must quote; those
     * in other contracts must not fail a rival's upload, or show the rival a file's name.
     */
    private void read(Reports reports, Contract contract, Consumer<Trade> sink) {
        try {
            reports.trades(date, contract, sink);
        } catch (Refusal unreadable) {
            // The rest of them match nothing.
        }
    }

    private void pair(Contract contract, Reported buy, Reported sell, Map<String, List<Obligation>> obliged) {
        if (agree(buy.trade(), sell.trade())) {
            leaveOut(buy, sell, obliged);
            leaveOut(sell, buy, obliged);
        } else if (mismatchCount++ < MISMATCHES_KEPT) {
            String number = Long.toUnsignedString(buy.trade().tradeId());
            mismatches.add(new DayMatches.Mismatch(contract.code(), number, buy.half(), sell.half()));
        }
    }

    private void leaveOut(Reported own, Reported other, Map<String, List<Obligation>> obliged) {
        Trade trade = own.trade();
        if (trade.liquidity() != Liquidity.PASSIVE || !trade.type().tradesCount()) {
            return;
        }
        List<String> otherPrograms = enrolled(other.firm(), other.trade()).stream()
                .map(Participant::program)
                .toList();
        for (Participant participant : enrolled(own.firm(), trade)) {
            obliged.getOrDefault(participant.id(), List.of()).stream()
                    .filter(obligation ->
                            otherPrograms.contains(participant.program()) && obligation.holds(trade.timeNanos()))
                    .map(Obligation::basis)
                    .distinct()
                    .forEach(basis -> volumes.merge(new Counted(participant.id(), basis), trade.quantity(), Long::sum));
        }
    }

    /** Only a firm's own reports speak for its accounts. */
    private List<Participant> enrolled(String firm, Trade trade) {
        List<Participant> participants = enrolledByAccount.getOrDefault(trade.account(), List.of());
        return participants.isEmpty() || participants.get(0).firm().equals(firm) ? participants : List.of();
    }

    private static boolean agree(Trade one, Trade other) {
        return one.price() == other.price()
                && one.quantity() == other.quantity()
                && sameTime(one.timeNanos(), other.timeNanos());
    }

    /** Equal at the coarser of the two resolutions. */
    public static boolean sameTime(long one, long other) {
        for (long resolution : RESOLUTIONS_NANOS) {
            if (one % resolution == 0 || other % resolution == 0) {
                return one / resolution == other / resolution;
            }
        }
        return one == other;
    }
}
