package org.kvant.trust;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.kvant.obligation.Exchange;
import org.kvant.program.Participant;
import org.kvant.replay.DayMatches;
import org.kvant.replay.FirmDay;
import org.kvant.reward.MatchedVolumes;
import org.kvant.reward.MonthResult;
import org.kvant.reward.ParticipantMonth;

/**
 * A month's result with all that it was calculated from. Rows that are set aside are already gone.
 *
 * @param days by participant
 * @param overridden by participant, its dates as the firm's own reports have them where the exchange's count instead
 */
public record AuditedMonth(
        Exchange exchange,
        MonthResult result,
        Map<String, List<AuditedDay>> days,
        Map<String, List<AuditedDay>> overridden,
        List<DayMatches> matches) {

    List<AuditedDay> days(ParticipantMonth month) {
        return days.getOrDefault(month.id(), List.of());
    }

    /** The participant's month in some of its instruments, calculated from changed dates. */
    ParticipantMonth changed(ParticipantMonth month, List<String> instruments, UnaryOperator<AuditedDay> change) {
        Participant whole = month.participant();
        Participant narrowed = new Participant(
                whole.id(),
                whole.firm(),
                whole.program(),
                whole.accounts(),
                instruments,
                whole.quanta(),
                whole.from(),
                whole.to(),
                whole.agreementDate());
        Map<LocalDate, FirmDay> byDate = new HashMap<>();
        days(month)
                .forEach(day -> byDate.put(
                        day.date(),
                        new FirmDay(
                                month.participant().firm(),
                                day.date(),
                                List.of(change.apply(day).day()),
                                List.of())));
        return ParticipantMonth.of(exchange, narrowed, result.month(), result.horizon(), byDate);
    }

    /** The month with some participants' parts and the matches changed. */
    MonthResult with(List<ParticipantMonth> changed, UnaryOperator<DayMatches> rematch) {
        List<ParticipantMonth> field = result.participants().stream()
                .map(each -> changed.stream()
                        .filter(other -> other.id().equals(each.id()))
                        .findFirst()
                        .orElse(each))
                .toList();
        return new MonthResult(
                result.month(),
                result.horizon(),
                field,
                new MatchedVolumes(matches.stream().map(rematch).toList()));
    }
}
