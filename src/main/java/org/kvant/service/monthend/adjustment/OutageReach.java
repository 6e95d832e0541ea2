package org.kvant.service.monthend.adjustment;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Excuse;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.Unit;
import org.kvant.service.result.MonthView;
import org.kvant.store.monthend.Outage;

/**
 * The units that an outage touches, of all firms.
 *
 * @param excuses also of units that are no miss now, for a late or corrected report may make them one
 * @param firms those that have one of the misses
 * @param unexplained how many of the misses lacked more time than the outage took from them
 * @param awaited how many units have no report yet
 */
record OutageReach(List<Excuse> excuses, int misses, Set<String> firms, int unexplained, int awaited) {
    /** The units that are excused already do not count as misses. */
    static OutageReach of(MonthView view, Outage.Span span, boolean explainedOnly, Set<Excuse> excused) {
        List<Excuse> excuses = new ArrayList<>();
        Set<String> firms = new TreeSet<>();
        int misses = 0;
        int unexplained = 0;
        int awaited = 0;
        for (ParticipantMonth month : view.result().participants()) {
            for (Unit unit : month.units().filter(each -> touches(span, each)).toList()) {
                Excuse excuse = unit.excuseFor(month.id());
                boolean missed = unit.status().isMiss() && !excused.contains(excuse);
                boolean beyond = missed && !explains(span, unit);
                unexplained += beyond ? 1 : 0;
                if (!(beyond && explainedOnly)) {
                    excuses.add(excuse);
                    if (missed) {
                        misses++;
                        firms.add(month.participant().firm());
                    }
                    awaited += unit.status().isOpen() ? 1 : 0;
                }
            }
        }
        return new OutageReach(excuses, misses, firms, unexplained, awaited);
    }

    private static boolean touches(Outage.Span span, Unit unit) {
        return unit.date().equals(span.date())
                && (span.instruments().isEmpty() || span.instruments().contains(unit.instrument()))
                && overlapNanos(span, unit) > 0;
    }

    private static boolean explains(Outage.Span span, Unit unit) {
        return unit.outcomes().stream()
                .allMatch(outcome -> outcome.presentNanos() + overlapNanos(span, unit)
                        >= outcome.obligation().requiredNanos());
    }

    private static long overlapNanos(Outage.Span span, Unit unit) {
        long start = MoscowTime.nanos(span.date().atTime(span.hours().start()));
        return Math.min(start + span.hours().nanos(), unit.first().endNanos())
                - Math.max(start, unit.first().startNanos());
    }
}
