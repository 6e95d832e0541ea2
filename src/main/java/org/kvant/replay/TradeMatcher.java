package org.kvant.replay;

import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;

/**
 * Pairs the two sides of trades, so that volume between a program's participants earns no rating. Participants are taken
 * in and out one at a time, at the cost of their own trades, and in any order with the same result.
 */
public final class TradeMatcher {
    private static final int MISMATCHES_KEPT_PER_PAIR = 50;
    private static final int BATCH_NUMBERS = 2_048;

    /** Reports give whole seconds, milliseconds, microseconds or nanoseconds. */
    private static final long[] RESOLUTIONS_NANOS = {MoscowTime.SECOND_NANOS, 1_000_000, 1_000};

    private final LocalDate date;
    private final MatchTally volumes = new MatchTally();
    private final Map<Parties, Long> mismatchCounts = new HashMap<>();
    private final Map<Shared, Long> overlapCounts = new HashMap<>();
    private final List<DayMatches.Mismatch> mismatches = new ArrayList<>();
    private final Map<String, String> versions = new TreeMap<>();
    private final List<TradeSides> present = new ArrayList<>();

    private record Shared(String participant, String other, String contract) {}

    private record Parties(String buyer, String seller) {}

    private record Reported(TradeSides sides, int row, boolean isNew) {
        String participant() {
            return sides.index().participant();
        }
    }

    /** A place in one participant's trades in one contract. */
    private static final class Position {
        private final TradeSides sides;
        private final int end;
        private int row;
        private long key;

        Position(TradeSides sides, TradeSides.Section section) {
            this.sides = sides;
            end = section.to();
            moveTo(section.from());
        }

        /** Moves to the first row not below the key in growing steps, so that a long way costs little. */
        void seek(long wanted) {
            for (int step = 1; key < wanted; ) {
                if (step > 1 && (step >= end - row || sides.key(row + step) >= wanted)) {
                    step = 1;
                }
                moveTo(row + step);
                step *= 2;
            }
        }

        void take(long wanted, boolean isNew, List<Reported> into) {
            while (key == wanted && row < end) {
                into.add(new Reported(sides, row, isNew));
                moveTo(row + 1);
            }
        }

        private void moveTo(int next) {
            row = next;
            key = row < end ? sides.key(row) : Long.MAX_VALUE;
        }
    }

    private TradeMatcher(LocalDate date) {
        this.date = date;
    }

    /** The matches of these participants' trades. What the earlier matches hold of the same versions is not done again. */
    public static DayMatches match(LocalDate date, List<TradeSides> all, @Nullable DayMatches earlier) {
        TradeMatcher matcher = new TradeMatcher(date);
        List<TradeSides> fresh = new ArrayList<>();
        for (TradeSides sides : all) {
            TradeSides.Index index = sides.index();
            boolean same =
                    earlier != null && index.version().equals(earlier.versions().get(index.participant()));
            (same ? matcher.present : fresh).add(sides);
            matcher.versions.put(index.participant(), index.version());
        }
        if (earlier != null && !matcher.present.isEmpty()) {
            matcher.keep(earlier);
        }
        fresh.forEach(matcher::add);
        return matcher.result();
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

    private void keep(DayMatches earlier) {
        Set<String> kept =
                present.stream().map(sides -> sides.index().participant()).collect(Collectors.toSet());
        volumes.keep(earlier.matches(), kept);
        earlier.pairs().stream()
                .filter(pair -> kept.contains(pair.buyer()) && kept.contains(pair.seller()))
                .forEach(pair -> mismatchCounts.put(new Parties(pair.buyer(), pair.seller()), pair.mismatches()));
        earlier.overlaps().stream()
                .filter(overlap -> kept.contains(overlap.participant()) && kept.contains(overlap.other()))
                .forEach(overlap -> overlapCounts.put(
                        new Shared(overlap.participant(), overlap.other(), overlap.contract()), overlap.trades()));
        earlier.mismatches().stream()
                .filter(found -> kept.contains(found.buy().participant())
                        && kept.contains(found.sell().participant()))
                .forEach(mismatches::add);
    }

    private void add(TradeSides added) {
        added.index().sections().forEach((contract, section) -> {
            List<Position> others = new ArrayList<>();
            for (TradeSides sides : present) {
                TradeSides.Section theirs = sides.index().sections().get(contract);
                if (theirs != null
                        && sides.index().program().equals(added.index().program())) {
                    others.add(new Position(sides, theirs));
                }
            }
            sweep(contract, new Position(added, section), others);
        });
        present.add(added);
    }

    /** A batch of numbers against one rival at a time, so that each rival's rows are read in their order. */
    private void sweep(String contract, Position own, List<Position> others) {
        long[] keys = new long[BATCH_NUMBERS];
        while (own.row < own.end) {
            List<List<Reported>> batch = new ArrayList<>();
            while (own.row < own.end && batch.size() < keys.length) {
                List<Reported> reports = new ArrayList<>(2);
                keys[batch.size()] = own.key;
                own.take(own.key, true, reports);
                batch.add(reports);
            }
            others.forEach(other -> gather(other, keys, batch));
            for (List<Reported> reports : batch) {
                for (int at = 0; reports.size() > 1 && at < reports.size(); at++) {
                    pair(contract, reports.get(at), reports);
                }
            }
        }
    }

    private static void gather(Position other, long[] keys, List<List<Reported>> batch) {
        int count = batch.size();
        for (int at = 0; at < count && other.key <= keys[count - 1]; at++) {
            other.seek(keys[at]);
            if (other.key == keys[at]) {
                other.take(keys[at], false, batch.get(at));
            }
        }
    }

    /** One report of a trade against all the reports of its number. */
    private void pair(String contract, Reported own, List<Reported> reports) {
        TradeSides sides = own.sides();
        List<Reported> agreeing = new ArrayList<>();
        for (Reported other : reports) {
            if (other.sides().sells(other.row()) == sides.sells(own.row())) {
                if ((own.isNew() || other.isNew())
                        && !sides.source(own.row()).fromExchange()
                        && !sides.index().firm().equals(other.sides().index().firm())) {
                    overlapCounts.merge(new Shared(own.participant(), other.participant(), contract), 1L, Long::sum);
                }
            } else if (agree(own, other)) {
                // A firm's word never lowers what the exchange has recorded.
                if (other.sides().source(other.row()).fromExchange()
                        || !sides.source(own.row()).fromExchange()) {
                    agreeing.add(other);
                }
            } else if (!sides.sells(own.row()) && (own.isNew() || other.isNew())) {
                disagree(contract, own, other);
            }
        }
        if (sides.earns(own.row())) {
            if (!own.isNew()) {
                leaveOut(
                        contract,
                        own,
                        agreeing.stream().filter(other -> !other.isNew()).toList(),
                        -1);
            }
            leaveOut(contract, own, agreeing, 1);
        }
    }

    private void leaveOut(String contract, Reported own, List<Reported> by, int sign) {
        List<DayMatches.Claimant> claimants = by.stream()
                .map(other -> new DayMatches.Claimant(
                        other.participant(), other.sides().source(other.row()).fromExchange()))
                .sorted(Comparator.comparing(DayMatches.Claimant::participant))
                .toList();
        long time = own.sides().timeNanos(own.row());
        for (TradeSides.Window window : Objects.requireNonNull(
                        own.sides().index().sections().get(contract))
                .obligations()) {
            if (!claimants.isEmpty() && time >= window.startNanos() && time < window.endNanos()) {
                volumes.count(
                        own.participant(),
                        window.basis(),
                        contract,
                        claimants,
                        sign * own.sides().quantity(own.row()));
            }
        }
    }

    private void disagree(String contract, Reported buy, Reported sell) {
        if (mismatchCounts.merge(new Parties(buy.participant(), sell.participant()), 1L, Long::sum)
                <= MISMATCHES_KEPT_PER_PAIR) {
            String number = Long.toUnsignedString(buy.sides().key(buy.row()) ^ Long.MIN_VALUE);
            mismatches.add(new DayMatches.Mismatch(
                    contract, number, buy.sides().half(buy.row()), sell.sides().half(sell.row())));
        }
    }

    private static boolean agree(Reported one, Reported other) {
        return one.sides().price(one.row()) == other.sides().price(other.row())
                && one.sides().quantity(one.row()) == other.sides().quantity(other.row())
                && sameTime(one.sides().timeNanos(one.row()), other.sides().timeNanos(other.row()));
    }

    private DayMatches result() {
        List<DayMatches.Pair> pairs = new ArrayList<>();
        mismatchCounts.forEach(
                (parties, count) -> pairs.add(new DayMatches.Pair(parties.buyer(), parties.seller(), count)));
        pairs.sort(Comparator.comparing(DayMatches.Pair::buyer).thenComparing(DayMatches.Pair::seller));
        List<DayMatches.Overlap> overlaps = new ArrayList<>();
        overlapCounts.forEach((shared, count) ->
                overlaps.add(new DayMatches.Overlap(shared.participant(), shared.other(), shared.contract(), count)));
        overlaps.sort(Comparator.comparing(DayMatches.Overlap::toString));
        mismatches.sort(Comparator.comparing(DayMatches.Mismatch::contract)
                .thenComparing(found -> new BigInteger(found.tradeId()))
                .thenComparing(found -> found.buy().firm() + " " + found.sell().firm()));
        return new DayMatches(
                date,
                volumes.matches(),
                pairs.stream().mapToLong(DayMatches.Pair::mismatches).sum(),
                mismatches,
                pairs,
                overlaps,
                versions);
    }
}
