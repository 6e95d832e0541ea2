package org.kvant.reward.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import org.kvant.program.MissRule;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.MissCounter;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.QuorumMonth;

/** Applies a participant's allowances and quorums to a drawn month. Dates are bits: a month has under 64. */
final class Compliance {
    private final ParticipantMonth month;
    private final History history;
    private final int[][] unitsByInstrument;
    private final List<Counter> counters = new ArrayList<>();
    private final int[][] countersByInstrument;

    private static final class Counter {
        final MissCounter rule;
        final long missedSoFar;
        final int[] openUnits;

        Counter(MissCounter rule, long missedSoFar, int[] openUnits) {
            this.rule = rule;
            this.missedSoFar = missedSoFar;
            this.openUnits = openUnits;
        }
    }

    /**
     * What a drawn month voids, by the index of the instrument. Earning dates are those that no day quorum takes away.
     */
    static final class Verdict {
        final boolean[] lost;
        final BitSet[] lostQuanta;
        final long[] earningDates;
        /** The dates that reach the day quorum, where there is one. */
        long quorumDates = -1;

        Verdict(boolean[] lost, BitSet[] lostQuanta, long[] earningDates) {
            this.lost = lost;
            this.lostQuanta = lostQuanta;
            this.earningDates = earningDates;
        }

        /** The same dates, with nothing voided for the month as a whole. */
        Verdict forgiven() {
            return losingOnly(instrument -> false);
        }

        /** The same dates, with these instruments lost and nothing else voided. */
        Verdict losingOnly(IntPredicate instruments) {
            BitSet[] none = new BitSet[lost.length];
            Arrays.fill(none, new BitSet());
            Verdict verdict = new Verdict(new boolean[lost.length], none, earningDates);
            verdict.quorumDates = quorumDates;
            for (int instrument = 0; instrument < lost.length; instrument++) {
                verdict.lost[instrument] = instruments.test(instrument);
            }
            return verdict;
        }

        boolean voids(int instrument) {
            return lost[instrument] || !lostQuanta[instrument].isEmpty();
        }

        boolean serves(int instrument, int quantum) {
            return !lost[instrument] && !lostQuanta[instrument].get(quantum);
        }

        boolean servesAll(int instrument, List<Integer> quanta) {
            return !lost[instrument] && keeps(instrument, quanta);
        }

        boolean keeps(int instrument, Collection<Integer> quanta) {
            BitSet voided = lostQuanta[instrument];
            return voided.isEmpty() || quanta.stream().noneMatch(voided::get);
        }

        boolean earns(int instrument, int quantum, int date) {
            return serves(instrument, quantum) && (earningDates[instrument] & (1L << date)) != 0;
        }
    }

    Compliance(ParticipantMonth month, History history) {
        this.month = month;
        this.history = history;
        Draw soFar = history.soFar();
        IdentityHashMap<MissCounter, Integer> indexes = new IdentityHashMap<>();
        for (InstrumentMonth instrument : month.instruments()) {
            for (MissCounter counter : instrument.counters()) {
                indexes.put(counter, counters.size());
                int[] units = instrument.units().stream()
                        .filter(counter::counts)
                        .mapToInt(history::indexOf)
                        .toArray();
                counters.add(new Counter(
                        counter,
                        missedDates(units, soFar),
                        Arrays.stream(units).filter(history::isOpen).toArray()));
            }
        }
        unitsByInstrument = month.instruments().stream()
                .map(instrument ->
                        instrument.units().stream().mapToInt(history::indexOf).toArray())
                .toArray(int[][]::new);
        countersByInstrument = month.instruments().stream()
                .map(instrument -> month.countersOver(instrument).stream()
                        .mapToInt(indexes::get)
                        .toArray())
                .toArray(int[][]::new);
    }

    Verdict judge(Draw draw) {
        int count = unitsByInstrument.length;
        Verdict verdict = new Verdict(new boolean[count], new BitSet[count], new long[count]);
        boolean[] exceeded = new boolean[counters.size()];
        for (int index = 0; index < exceeded.length; index++) {
            Counter counter = counters.get(index);
            exceeded[index] =
                    Long.bitCount(counter.missedSoFar | missedDates(counter.openUnits, draw)) > counter.rule.allowed();
        }
        for (int instrument = 0; instrument < count; instrument++) {
            MissRule rule = month.instruments().get(instrument).terms().misses();
            verdict.lostQuanta[instrument] = new BitSet();
            verdict.earningDates[instrument] = -1;
            for (int counter : countersByInstrument[instrument]) {
                if (exceeded[counter] && rule != null && rule.voids() == MissRule.Voids.QUANTUM) {
                    verdict.lostQuanta[instrument].set(
                            counters.get(counter).rule.quantum());
                } else if (exceeded[counter]) {
                    verdict.lost[instrument] = true;
                }
            }
        }
        if (month.quorum() != null) {
            applyQuorum(month.quorum(), draw, verdict);
        }
        return verdict;
    }

    private void applyQuorum(QuorumMonth quorum, Draw draw, Verdict verdict) {
        long[] met = verdict.earningDates;
        for (int instrument = 0; instrument < met.length; instrument++) {
            long obliged = 0;
            for (int unit : unitsByInstrument[instrument]) {
                obliged |= 1L << history.dateOf(unit);
            }
            met[instrument] = obliged & ~missedDates(unitsByInstrument[instrument], draw);
        }
        long datesMet = 0;
        int date = 0;
        for (QuorumMonth.Day day : quorum.days().values()) {
            long bit = 1L << date++;
            if (Arrays.stream(met).filter(dates -> (dates & bit) != 0).count() >= day.needed()) {
                datesMet |= bit;
            }
        }
        verdict.quorumDates = datesMet;
        for (int instrument = 0; instrument < met.length; instrument++) {
            met[instrument] &= datesMet;
            verdict.lost[instrument] |= Long.bitCount(datesMet) < quorum.datesNeeded();
        }
    }

    private long missedDates(int[] units, Draw draw) {
        long dates = 0;
        for (int unit : units) {
            Performance quoting = draw.quoting(unit);
            dates |= (quoting != null && quoting.missed() ? 1L : 0) << history.dateOf(unit);
        }
        return dates;
    }
}
