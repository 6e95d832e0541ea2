package org.kvant.service.monthend.dispute;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kvant.obligation.Exchange;
import org.kvant.obligation.Excuse;
import org.kvant.replay.FirmDay;
import org.kvant.reward.MonthResult;
import org.kvant.reward.ParticipantMonth;
import org.kvant.service.result.MonthView;
import org.kvant.store.result.MeasuredDay;

/** What one more excuse adds to its participant's reward. No stored result is touched. */
record ExcuseWorth(MonthView view) {
    /** The earlier excuses are those granted after the close, which the view does not know. */
    BigDecimal of(Excuse excuse, List<Excuse> earlier) {
        List<Excuse> with = Stream.concat(earlier.stream(), Stream.of(excuse)).toList();
        return total(excuse.participant(), with).subtract(total(excuse.participant(), earlier));
    }

    private BigDecimal total(String participant, List<Excuse> added) {
        Exchange base = view.exchange();
        Exchange excused = new Exchange(
                base.market(),
                base.programs(),
                base.participants(),
                Stream.concat(base.excuses().stream(), added.stream()).toList());
        List<String> affected = added.stream()
                .filter(excuse -> !base.excuses().contains(excuse))
                .map(Excuse::participant)
                .toList();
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
        return result.total(result.participant(participant).orElseThrow());
    }
}
