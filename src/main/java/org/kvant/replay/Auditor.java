package org.kvant.replay;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.kvant.event.Origin;
import org.kvant.event.Side;
import org.kvant.event.Trade;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.FixedPrice;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Obligation;

/**
 * Holds a firm's own trades to its order log, to the market's trades and to common sense.
 *
 * @param fromExchange tells the exchange's files by {@link Origin#source()}
 */
public record Auditor(Replay replay, Predicate<String> fromExchange, MarketTrades market) {
    private static final long LARGEST_TRADE_IN_QUOTES = 1_000;
    private static final BigDecimal DEAREST_CONTRACT = BigDecimal.valueOf(100);
    private static final BigDecimal DEAREST_SHARE_OF_PRICE = new BigDecimal("0.01");
    private static final BigDecimal DEAREST_SHARE_OF_VALUE = new BigDecimal("0.001");

    private static final class Sums {
        private final Origin first;
        private final Map<String, Trading> shares = new TreeMap<>();
        private long count;
        private long bought;
        private long sold;

        Sums(Origin first) {
            this.first = first;
        }
    }

    /** The day is the one that the replay has measured for the duty. */
    public Audit audit(Duty duty, FirmDay day, boolean ordersRecorded, boolean tradesRecorded) {
        Map<Contract, String> instruments = new TreeMap<>(Comparator.comparing(Contract::code));
        duty.volumes()
                .forEach(volume ->
                        volume.contracts().forEach(contract -> instruments.put(contract, volume.instrument())));
        duty.obligations()
                .forEach(obligation -> obligation
                        .known()
                        .ifPresent(terms -> instruments.put(terms.contract(), obligation.instrument())));
        List<ClaimedTrades> trades = new ArrayList<>();
        if (!tradesRecorded) {
            instruments.forEach(
                    (contract, instrument) -> trades.addAll(trades(duty, day.date(), instrument, contract)));
        }
        return new Audit(
                duty.participant().id(),
                ordersRecorded,
                trades,
                ordersRecorded ? null : CutLog.find(replay, duty, day));
    }

    private List<ClaimedTrades> trades(Duty duty, LocalDate date, String instrument, Contract contract) {
        Map<ClaimedTrades.Verdict, Sums> sums = new EnumMap<>(ClaimedTrades.Verdict.class);
        TradeBatch batch = new TradeBatch();
        Runnable judge = () -> judge(batch, duty, date, instrument, contract, sums);
        batch.read(replay.reports(), date, contract, judge);
        if (!batch.trades().isEmpty()) {
            replay.reports().orders(date, contract, batch);
            judge.run();
        }
        List<ClaimedTrades> found = new ArrayList<>();
        sums.forEach((verdict, sum) -> found.add(new ClaimedTrades(
                instrument, contract.code(), verdict, sum.count, sum.bought, sum.sold, sum.shares, sum.first)));
        return found;
    }

    private void judge(
            TradeBatch batch,
            Duty duty,
            LocalDate date,
            String instrument,
            Contract contract,
            Map<ClaimedTrades.Verdict, Sums> sums) {
        List<Obligation> ofInstrument = duty.obligations().stream()
                .filter(obligation -> obligation.instrument().equals(instrument)
                        && obligation.known().isPresent())
                .toList();
        long quote = ofInstrument.stream()
                .mapToLong(obligation -> obligation.row().size())
                .max()
                .orElse(Integer.MAX_VALUE);
        boolean inRoubles =
                ofInstrument.stream().anyMatch(obligation -> obligation.row().sizeInRoubles());
        Map<String, Obligation> byBasis = new HashMap<>();
        ofInstrument.stream()
                .filter(obligation -> obligation.contract().orElseThrow().equals(contract))
                .forEach(obligation -> byBasis.put(obligation.basis(), obligation));
        List<MarketTrades.Period> periods = market.periods(date, contract);
        Long2ObjectOpenHashMap<MarketTrades.Print> prints =
                periods.isEmpty() ? new Long2ObjectOpenHashMap<>() : prints(batch, date, contract);
        Warnings alreadyTold = new Warnings();
        for (Trade trade : batch.trades()) {
            if (!trade.type().tradesCount()
                    || !duty.participant().accounts().contains(trade.account())
                    || fromExchange.test(trade.origin().source())) {
                continue;
            }
            MarketTrades.Print print = prints.get(trade.tradeId());
            long quoted =
                    inRoubles ? (long) Math.ceil((double) quote * FixedPrice.ONE / Math.max(1, trade.price())) : quote;
            ClaimedTrades.Verdict verdict = (print == null ? isWithin(periods, trade) : !agrees(print, trade))
                    ? ClaimedTrades.Verdict.NOT_IN_MARKET
                    : verdict(trade, batch.orderOf(trade), contract, quoted, print != null);
            Sums sum = sums.computeIfAbsent(verdict, key -> new Sums(trade.origin()));
            sum.count++;
            sum.bought += trade.side() == Side.BUY ? trade.quantity() : 0;
            sum.sold += trade.side() == Side.SELL ? trade.quantity() : 0;
            byBasis.forEach((basis, obligation) -> {
                Trading share = batch.share(trade, obligation, alreadyTold);
                if (share.volumeSinceOpen() > 0) {
                    sum.shares.merge(basis, share, Trading::plus);
                }
            });
        }
    }

    private Long2ObjectOpenHashMap<MarketTrades.Print> prints(TradeBatch batch, LocalDate date, Contract contract) {
        List<Trade> trades = batch.trades();
        LongOpenHashSet wanted = LongOpenHashSet.toSet(trades.stream().mapToLong(Trade::tradeId));
        Long2ObjectOpenHashMap<MarketTrades.Print> prints = new Long2ObjectOpenHashMap<>();
        market.prints(
                date,
                contract,
                trades.get(0).tradeId(),
                trades.get(trades.size() - 1).tradeId(),
                print -> {
                    if (wanted.contains(print.number())) {
                        prints.put(print.number(), print);
                    }
                });
        return prints;
    }

    private static ClaimedTrades.Verdict verdict(
            Trade trade, TradeBatch.TradedOrder order, Contract contract, long quote, boolean printed) {
        if (order.placed == Trade.UNKNOWN_QUANTITY) {
            return ClaimedTrades.Verdict.NO_ORDER;
        }
        if (order.traded > order.filled) {
            return ClaimedTrades.Verdict.NO_FILL;
        }
        if (trade.fee().compareTo(dearestFee(trade, contract)) > 0) {
            return ClaimedTrades.Verdict.OUTSIZED_FEE;
        }
        if (printed) {
            return ClaimedTrades.Verdict.CONFIRMED;
        }
        return trade.quantity() > LARGEST_TRADE_IN_QUOTES * quote
                ? ClaimedTrades.Verdict.OUTSIZED_TRADE
                : ClaimedTrades.Verdict.UNCHECKED;
    }

    /** A derivative's price is in points, whose worth Kvant does not know, so its bound is a loose one. */
    private static BigDecimal dearestFee(Trade trade, Contract contract) {
        BigDecimal price = FixedPrice.toDecimal(trade.price()).abs();
        BigDecimal quantity = BigDecimal.valueOf(trade.quantity());
        return contract.kind() == ContractKind.SHARE
                ? price.multiply(quantity).multiply(DEAREST_SHARE_OF_VALUE).add(BigDecimal.ONE)
                : price.multiply(DEAREST_SHARE_OF_PRICE).max(DEAREST_CONTRACT).multiply(quantity);
    }

    /** A list may begin or end in the middle of a second, so those two seconds prove nothing. */
    private static boolean isWithin(List<MarketTrades.Period> periods, Trade trade) {
        long second = trade.timeNanos() / MoscowTime.SECOND_NANOS;
        return periods.stream()
                .anyMatch(period -> period.firstNanos() / MoscowTime.SECOND_NANOS < second
                        && second < period.lastNanos() / MoscowTime.SECOND_NANOS);
    }

    private static boolean agrees(MarketTrades.Print print, Trade trade) {
        return print.price() == trade.price()
                && print.quantity() == trade.quantity()
                && TradeMatcher.sameTime(print.timeNanos(), trade.timeNanos());
    }
}
