package org.kvant.service.programs;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.MissCounter;
import org.kvant.reward.MonthResult;
import org.kvant.reward.Outcome;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.RewardLine;
import org.kvant.reward.Status;
import org.kvant.service.Actor;
import org.kvant.store.access.Firm;
import org.kvant.text.Message;

/**
 * One program's month before and after a change.
 *
 * @param running whether the month is not over, so that its figures are those so far
 */
public record Impact(YearMonth month, boolean running, List<OfFirm> firms) {
    /**
     * What a month comes to.
     *
     * @param lost instruments whose services count as not rendered
     * @param unmeasurable obligations that are neither met nor missed, and leave the pay incomplete
     */
    public record Figures(long misses, long lost, long unmeasurable, BigDecimal pay) {
        static final Figures NONE = new Figures(0, 0, 0, new BigDecimal("0.00"));

        Figures plus(Figures other) {
            return new Figures(
                    misses + other.misses, lost + other.lost, unmeasurable + other.unmeasurable, pay.add(other.pay));
        }
    }

    public record Shift(Figures before, Figures after) {
        static Shift sum(Stream<Shift> shifts) {
            return shifts.reduce(new Shift(Figures.NONE, Figures.NONE), Shift::plus);
        }

        Shift plus(Shift other) {
            return new Shift(before.plus(other.before), after.plus(other.after));
        }

        public BigDecimal gain() {
            return after.pay().subtract(before.pay());
        }

        public boolean differs() {
            return !before.equals(after);
        }
    }

    /**
     * One firm, over all its participants in the program.
     *
     * @param gaps why obligations cannot be measured, before or after
     */
    public record OfFirm(Firm firm, Map<String, Shift> byInstrument, List<Message> gaps) {
        public Shift total() {
            return Shift.sum(byInstrument.values().stream());
        }
    }

    static Impact between(String program, List<Firm> firms, MonthResult before, MonthResult after) {
        List<OfFirm> compared = new ArrayList<>();
        for (Firm firm : firms) {
            Map<String, Shift> shifts = new TreeMap<>();
            Set<Message> gaps = new LinkedHashSet<>();
            figures(before, program, firm, gaps).forEach((code, old) -> shifts.put(code, new Shift(old, Figures.NONE)));
            figures(after, program, firm, gaps)
                    .forEach((code, fresh) -> shifts.merge(code, new Shift(Figures.NONE, fresh), Shift::plus));
            if (!shifts.isEmpty()) {
                compared.add(new OfFirm(firm, shifts, List.copyOf(gaps)));
            }
        }
        return new Impact(after.month(), !after.horizon().isOver(), compared);
    }

    public Shift total() {
        return Shift.sum(firms.stream().map(OfFirm::total));
    }

    public List<Message> gaps() {
        return firms.stream().flatMap(firm -> firm.gaps().stream()).distinct().toList();
    }

    Impact seenBy(Actor actor) {
        return new Impact(
                month,
                running,
                firms.stream().filter(each -> actor.sees(each.firm().id())).toList());
    }

    private static Map<String, Figures> figures(MonthResult result, String program, Firm firm, Set<Message> gaps) {
        Map<String, Figures> figures = new HashMap<>();
        for (ParticipantMonth month : result.participantsOf(firm.id())) {
            if (!month.participant().program().equals(program)) {
                continue;
            }
            for (InstrumentMonth instrument : month.payees()) {
                BigDecimal pay = result.lines(month, instrument).stream()
                        .map(RewardLine::amount)
                        .reduce(Figures.NONE.pay(), BigDecimal::add);
                if (instrument.isWhole()) {
                    figures.merge(instrument.code(), new Figures(0, 0, 0, pay), Figures::plus);
                    continue;
                }
                List<Message> unmeasurable = instrument.units().stream()
                        .flatMap(unit -> unit.outcomes().stream())
                        .filter(outcome -> outcome.status() == Status.NOT_MEASURABLE)
                        .map(Outcome::whyNotMeasurable)
                        .toList();
                gaps.addAll(unmeasurable);
                figures.merge(
                        instrument.code(),
                        new Figures(
                                misses(instrument),
                                month.notRendered(instrument).isPresent() ? 1 : 0,
                                unmeasurable.size(),
                                pay),
                        Figures::plus);
            }
        }
        return figures;
    }

    /** As the program counts them, if it does. */
    private static long misses(InstrumentMonth instrument) {
        return instrument.counters().isEmpty()
                ? instrument.units().stream()
                        .filter(unit -> unit.status().isMiss())
                        .count()
                : instrument.counters().stream().mapToLong(MissCounter::used).sum();
    }
}
