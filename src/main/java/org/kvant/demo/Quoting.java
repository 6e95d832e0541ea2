package org.kvant.demo;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Obligation;
import org.kvant.obligation.SpreadLimit;
import org.kvant.obligation.Terms;
import org.kvant.replay.Cause;

/** Plays one obligation: quotes that follow the market, trades on them, and gaps of some cause. */
final class Quoting {
    private static final long MILLI_NANOS = 1_000_000;
    private static final long REQUOTE_NANOS = 80 * 60_000 * MILLI_NANOS;
    private static final long FIRST_OUTAGE_NANOS = 10 * MoscowTime.SECOND_NANOS;
    private static final long OUTAGE_NANOS = 180 * MoscowTime.SECOND_NANOS;
    private static final long BETWEEN_OUTAGES_NANOS = 5 * OUTAGE_NANOS;
    private static final long LEFT_IN_HAND_NANOS = 25 * 60 * MoscowTime.SECOND_NANOS;
    private static final List<Cause> CAUSES = List.of(
            Cause.TOO_WIDE,
            Cause.TOO_WIDE,
            Cause.TOO_WIDE,
            Cause.TOO_SMALL,
            Cause.TOO_SMALL,
            Cause.NO_QUOTES,
            Cause.NO_BID,
            Cause.NO_ASK);

    private final DayLog log;
    private final String account;
    private final Obligation obligation;
    private final Terms.Known terms;
    private final Contract contract;
    private final Habits habits;
    private final SplittableRandom random;
    private double midTicks;

    private record Stretch(double weight, @Nullable Cause cause) {}

    Quoting(DayLog log, String account, Obligation obligation, BigDecimal price, Habits habits) {
        this.log = log;
        this.account = account;
        this.obligation = obligation;
        this.habits = habits;
        terms = obligation.known().orElseThrow();
        contract = terms.contract();
        random = habits.random(obligation.date(), obligation.basis());
        midTicks = price.doubleValue() / contract.tick().doubleValue();
    }

    void play() {
        double presence = habits.presence(obligation, random);
        double tightness = habits.tightness(obligation);
        long length = obligation.endNanos() - obligation.startNanos();
        // The demo must start in seconds, so only the futures that the visitor will chart are quoted in detail.
        boolean sparse = contract.kind() != ContractKind.FUTURE || !habits.isVisitor();
        List<Stretch> stretches = stretches(1 + (int) (sparse ? 0 : length / REQUOTE_NANOS), null, presence);
        int gaps = sparse ? 1 : 1 + random.nextInt(3);
        for (Stretch gap : stretches(gaps, CAUSES.get(0), 1 - presence)) {
            stretches.add(
                    1 + random.nextInt(stretches.size()),
                    new Stretch(gap.weight(), CAUSES.get(random.nextInt(CAUSES.size()))));
        }
        double done = 0;
        long present = 0;
        long from = obligation.startNanos();
        for (Stretch stretch : stretches) {
            done += stretch.weight();
            long to = Math.min(
                    obligation.endNanos(),
                    obligation.startNanos() + Math.round(done * length / MILLI_NANOS) * MILLI_NANOS);
            if (to > from) {
                quote(from, to, stretch.cause(), tightness);
                present += stretch.cause() == null ? to - from : 0;
            }
            from = to;
        }
        log.measured(account, obligation, present);
    }

    /** A day that goes well up to a moment, and on from there unless this is the obligation whose ask keeps going. */
    void playLive(long nowNanos, boolean troubled) {
        double tightness = habits.tightness(obligation);
        long start = obligation.startNanos();
        long end = obligation.endNanos();
        long inHand = obligation.hours().nanos() - obligation.requiredNanos();
        long gap = troubled ? inHand - LEFT_IN_HAND_NANOS : random.nextLong(inHand / 3 + 1);
        long from = start + Math.max(0, Math.min(gap, nowNanos - start - OUTAGE_NANOS)) / MILLI_NANOS * MILLI_NANOS;
        for (long outage = nowNanos + FIRST_OUTAGE_NANOS;
                troubled && outage + OUTAGE_NANOS < end;
                outage += BETWEEN_OUTAGES_NANOS) {
            quote(from, outage, null, tightness);
            from = outage + OUTAGE_NANOS;
            quote(outage, from, Cause.NO_ASK, tightness);
        }
        for (; from < end; from += REQUOTE_NANOS) {
            quote(from, Math.min(end, from + REQUOTE_NANOS), null, tightness);
        }
    }

    private List<Stretch> stretches(int count, @Nullable Cause cause, double total) {
        double[] weights = random.doubles(count, 0.2, 1).toArray();
        double sum = Arrays.stream(weights).sum();
        List<Stretch> stretches = new ArrayList<>();
        for (double weight : weights) {
            stretches.add(new Stretch(total * weight / sum, cause));
        }
        return stretches;
    }

    private void quote(long from, long to, @Nullable Cause cause, double tightness) {
        midTicks *= 1 + 0.001 * random.nextGaussian();
        double limit = terms.limit() instanceof SpreadLimit.OfQuote ofQuote
                ? ofQuote.share().doubleValue() * midTicks * 0.99
                : terms.limit().initial().doubleValue() / contract.tick().doubleValue();
        long spread = cause == Cause.TOO_WIDE
                ? (long) (limit * random.nextDouble(1.03, 1.45)) + 1
                : Math.max(1, (long) (limit * Math.min(0.99, tightness * random.nextDouble(0.8, 1.2))));
        long size = (long) Math.ceil(terms.minSize() * random.nextDouble(1, 1.5));
        long bid = Math.max(1, (long) midTicks - spread / 2);
        if (cause != Cause.NO_QUOTES && cause != Cause.NO_BID) {
            rest(
                    from,
                    to,
                    order(
                            "buy",
                            bid,
                            cause == Cause.TOO_SMALL
                                    ? Math.max(1, (long) (terms.minSize() * random.nextDouble(0.6, 0.97)))
                                    : size,
                            "limit"));
        }
        if (cause != Cause.NO_QUOTES && cause != Cause.NO_ASK) {
            rest(from, to, order("sell", bid + spread, size, "limit"));
        }
        if (random.nextInt(4) == 0) {
            DayLog.Order hedge =
                    order(random.nextBoolean() ? "buy" : "sell", bid + spread / 2, 1 + random.nextLong(size), "ioc");
            long time = from + random.nextLong((to - from) / MILLI_NANOS) * MILLI_NANOS;
            log.event(time, hedge, "add", hedge.quantity());
            log.trade(time, hedge, hedge.quantity(), false, fee(hedge, hedge.quantity()));
        }
    }

    /** A fill is what makes the firm quote anew, so it comes at the end of the stretch. */
    private void rest(long from, long to, DayLog.Order order) {
        log.event(from, order, "add", order.quantity());
        long filled = random.nextInt(4) == 0 && to < obligation.endNanos() ? 1 + random.nextLong(order.quantity()) : 0;
        if (filled > 0) {
            log.trade(to, order, filled, true, fee(order, filled));
        }
        if (filled < order.quantity()) {
            log.event(to, order, "cancel", order.quantity() - filled);
        }
    }

    private DayLog.Order order(String side, long ticks, long quantity, String type) {
        String price = contract.tick().multiply(BigDecimal.valueOf(ticks)).toPlainString();
        return new DayLog.Order(account, contract.code(), log.nextNumber(), side, price, quantity, type);
    }

    /** In kopecks: some hundreds of roubles for a whole quote of futures, and less for shares, but never a doubtful sum. */
    private long fee(DayLog.Order order, long quantity) {
        boolean share = contract.kind() == ContractKind.SHARE;
        double usual = (share ? 6_000 : 45_000) * habits.activity(obligation.date()) / terms.minSize();
        return 1 + Math.round(quantity * Math.min(usual, share ? 0.05 * Double.parseDouble(order.price()) : 9_000));
    }
}
