package org.kvant.service.monthend.adjustment;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kvant.obligation.Exchange;
import org.kvant.obligation.Excuse;
import org.kvant.program.Participant;
import org.kvant.replay.FirmDay;
import org.kvant.reward.MonthResult;
import org.kvant.reward.ParticipantMonth;
import org.kvant.service.result.MonthView;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.DisputeStore;
import org.kvant.store.monthend.OutageStore;
import org.kvant.store.result.MeasuredDay;

/** What more excuses would do to a month's rewards. No stored result is touched. */
public record ExcusePricing(DisputeStore disputes, OutageStore outages) {
    /** By participant, where it is not zero. A rival may lose, as when a restored instrument takes its place. */
    public Map<String, BigDecimal> changes(MonthView view, List<Excuse> added) {
        List<Excuse> earlier = granted(view.month());
        MonthResult before = excused(view, earlier);
        MonthResult after =
                excused(view, Stream.concat(earlier.stream(), added.stream()).toList());
        Set<String> programs = added.stream()
                .map(Excuse::participant)
                .distinct()
                .flatMap(id -> view.exchange().participant(id).stream())
                .map(Participant::program)
                .collect(Collectors.toSet());
        Map<String, BigDecimal> changes = new TreeMap<>();
        for (ParticipantMonth month : after.participants()) {
            if (programs.contains(month.participant().program())) {
                changes.put(
                        month.id(),
                        after.total(month)
                                .subtract(before.total(
                                        before.participant(month.id()).orElseThrow())));
            }
        }
        changes.values().removeIf(change -> change.signum() == 0);
        return changes;
    }

    /** A closed month's view does not know those granted after its close. */
    List<Excuse> granted(YearMonth month) {
        return Stream.concat(
                        disputes.of(month).stream()
                                .filter(dispute -> dispute.has(Dispute.Kind.EXCUSE))
                                .map(Dispute::subject),
                        outages.excuses(month).stream())
                .toList();
    }

    private static MonthResult excused(MonthView view, List<Excuse> added) {
        Exchange base = view.exchange();
        Exchange excused = new Exchange(
                base.market(),
                base.programs(),
                base.participants(),
                Stream.concat(base.excuses().stream(), added.stream()).toList());
        Set<String> affected = added.stream()
                .filter(excuse -> !base.excuses().contains(excuse))
                .map(Excuse::participant)
                .collect(Collectors.toSet());
        MonthResult result = view.result();
        for (ParticipantMonth month : view.result().participants()) {
            if (affected.contains(month.id())) {
                Map<LocalDate, FirmDay> days = view.days(month.participant().firm()).stream()
                        .map(MeasuredDay::day)
                        .collect(Collectors.toMap(FirmDay::date, day -> day));
                result = result.with(
                        ParticipantMonth.of(excused, month.participant(), view.month(), result.horizon(), days));
            }
        }
        return result;
    }
}
