package org.kvant.service.notice;

import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.market.TradingCalendar;
import org.kvant.program.Participant;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.QuorumMonth;
import org.kvant.reward.Status;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.result.Months;
import org.kvant.store.notice.Topic;
import org.kvant.text.Message;

/** What a firm's month calls for: a report that is late, and an allowance that is used up. */
public record MonthConditions(Months months, Exchanges exchanges, Clock clock) {
    /** The exchange's own reports come overnight. */
    private static final Duration REPORT_DUE = Duration.ofHours(24 + 10);

    private static final int DAYS_LOOKED_BACK = 10;

    List<Condition> find() {
        LocalDate today = MoscowTime.today(clock);
        LocalDate due = LocalDate.ofInstant(clock.instant().minus(REPORT_DUE), MoscowTime.ZONE);
        TradingCalendar calendar = exchanges.current().market().calendar();
        List<Condition> found = new ArrayList<>();
        for (YearMonth month :
                new TreeSet<>(List.of(calendar.monthOf(today.minusDays(DAYS_LOOKED_BACK)), calendar.monthOf(today)))) {
            if (!exchanges.isClosed(month)) {
                for (ParticipantMonth participant : months.today(month).result().participants()) {
                    found.addAll(reports(participant, today.minusDays(DAYS_LOOKED_BACK), due));
                    found.addAll(allowances(month, participant));
                }
            }
        }
        return found;
    }

    static Condition lastMiss(
            YearMonth month, Participant participant, String instrument, int quantum, @Nullable Integer expiry) {
        Message where = expiry == null
                ? Message.of("reward.counter", instrument, quantum)
                : Message.of("reward.counter-of-expiry", instrument, quantum, expiry);
        String key = String.join(
                " ",
                "last",
                month.toString(),
                participant.id(),
                instrument,
                quantum + "/" + Objects.toString(expiry, ""));
        return new Condition(
                Topic.LAST_MISS,
                participant.firm(),
                key,
                true,
                () -> Message.of("notice.last-miss", where, participant.id()),
                "/month?month=" + month);
    }

    private static List<Condition> reports(ParticipantMonth month, LocalDate first, LocalDate last) {
        Set<LocalDate> missing =
                Set.copyOf(month.datesWith(status -> status == Status.AWAITED || status == Status.NO_REPORT));
        return month.datesWith(status -> status != Status.NOT_MEASURABLE).stream()
                .filter(date -> !date.isBefore(first) && !date.isAfter(last))
                .map(date -> new Condition(
                        Topic.REPORT_MISSING,
                        month.participant().firm(),
                        "report " + date + " " + month.id(),
                        missing.contains(date),
                        () -> Message.of(
                                missing.contains(date) ? "notice.report-missing" : "notice.report-came",
                                date,
                                month.program().name(),
                                month.id()),
                        "/uploads"))
                .toList();
    }

    private static List<Condition> allowances(YearMonth of, ParticipantMonth month) {
        List<Condition> found = new ArrayList<>();
        for (InstrumentMonth instrument : month.instruments()) {
            instrument.counters().stream()
                    .filter(counter -> counter.left() == 0
                            && counter.used() > 0
                            && counter.datesOpen() > 0
                            && month.whyLost(instrument, counter.quantum()).isEmpty())
                    .forEach(counter -> found.add(lastMiss(
                            of, month.participant(), counter.instrument(), counter.quantum(), counter.expiry())));
        }
        QuorumMonth quorum = month.quorum();
        if (quorum != null
                && quorum.left() == 0
                && quorum.datesMet() < quorum.datesNeeded()
                && quorum.days().values().stream().anyMatch(day -> day.status().isMiss())) {
            found.add(new Condition(
                    Topic.LAST_MISS,
                    month.participant().firm(),
                    "last " + of + " " + month.id(),
                    true,
                    () -> Message.of("notice.last-date", month.program().name(), month.id()),
                    "/month?month=" + of));
        }
        return found;
    }
}
