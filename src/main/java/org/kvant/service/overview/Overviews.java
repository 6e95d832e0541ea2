package org.kvant.service.overview;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kvant.market.MoscowTime;
import org.kvant.program.Participant;
import org.kvant.replay.FirmDay;
import org.kvant.replay.ParticipantDay;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.projection.Forecast;
import org.kvant.service.Actor;
import org.kvant.service.access.Firms;
import org.kvant.service.desk.Threat;
import org.kvant.service.result.MonthView;
import org.kvant.service.result.Months;
import org.kvant.store.access.Firm;
import org.kvant.store.exchange.ClosedMonth;
import org.kvant.store.monthend.Adjustment;
import org.kvant.store.monthend.AdjustmentStore;
import org.kvant.store.result.MeasuredDay;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;

/** Builds the admin's overview of a month. */
public record Overviews(Firms firms, Months months, AdjustmentStore adjustmentStore, Clock clock) {

    private record Part(ParticipantMonth month, ParticipantStatus status, Overview.Money money) {}

    /**
     * Projections are slow for a large exchange, and the month's view keeps those that are done. So a call makes as
     * many as its patience allows, and the next goes on from there.
     */
    public Overview of(Actor actor, YearMonth month, Duration patience) {
        actor.requireAdmin();
        MonthView view = months.today(month);
        Instant deadline = clock.instant().plus(patience);
        List<Adjustment> adjustments = adjustmentStore.of(month);
        List<Overview.FirmLine> lines = new ArrayList<>();
        Map<String, Overview.ProgramLine> programs = new TreeMap<>();
        for (Firm firm : firms.list(actor)) {
            Map<LocalDate, FirmDay> days = view.days(firm.id()).stream()
                    .map(MeasuredDay::day)
                    .filter(day -> view.result().horizon().sees(day.date()))
                    .collect(Collectors.toMap(FirmDay::date, day -> day));
            List<Part> parts = view.result().participantsOf(firm.id()).stream()
                    .map(each -> part(view, each, days, deadline))
                    .toList();
            parts.forEach(part -> add(programs, view, part.month().participant().program(), 1, part.money()));
            // Taken apart from the participants, for one with an adjustment may have no obligation left in the month.
            Overview.Money adjusted = Overview.Money.ZERO;
            for (Adjustment adjustment : adjustments) {
                if (adjustment.firm().equals(firm.id())) {
                    Overview.Money money =
                            new Overview.Money(BigDecimal.ZERO, adjustment.amount(), BigDecimal.ZERO, true);
                    Participant participant = view.exchange()
                            .participant(adjustment.participant())
                            .orElseThrow();
                    adjusted = adjusted.plus(money);
                    add(programs, view, participant.program(), 0, money);
                }
            }
            if (!parts.isEmpty() || !adjusted.equals(Overview.Money.ZERO)) {
                lines.add(line(firm, parts, days.values(), adjusted));
            }
        }
        lines.sort(
                Comparator.comparing((Overview.FirmLine line) -> line.atRisk().isEmpty())
                        .thenComparing(line -> line.unreported().isEmpty())
                        .thenComparing(line -> line.lost().isEmpty()));
        return new Overview(
                view.result().horizon().isOver(),
                view.closed().map(ClosedMonth::closedAt).orElse(null),
                lines,
                List.copyOf(programs.values()),
                programs.values().stream()
                        .map(Overview.ProgramLine::money)
                        .reduce(Overview.Money.ZERO, Overview.Money::plus));
    }

    private Part part(MonthView view, ParticipantMonth month, Map<LocalDate, FirmDay> days, Instant deadline) {
        boolean over = view.result().horizon().isOver();
        Forecast forecast = !over && clock.instant().isBefore(deadline) ? view.forecast(month) : null;
        ParticipantStatus status = ParticipantStatus.of(month, days, MoscowTime.today(clock), forecast);
        BigDecimal earned = view.total(month);
        BigDecimal expected =
                over ? earned : forecast == null ? null : forecast.total().expected();
        return new Part(month, status, new Overview.Money(earned, BigDecimal.ZERO, expected, status.measurable()));
    }

    private static void add(
            Map<String, Overview.ProgramLine> programs,
            MonthView view,
            String id,
            int participants,
            Overview.Money money) {
        Bilingual name = view.exchange()
                .programs()
                .nearest(id, view.month().atEndOfMonth())
                .name();
        programs.merge(
                id,
                new Overview.ProgramLine(id, name, participants, money),
                (sum, more) -> new Overview.ProgramLine(
                        id, name, sum.participants() + participants, sum.money().plus(money)));
    }

    private static Overview.FirmLine line(
            Firm firm, List<Part> parts, Collection<FirmDay> days, Overview.Money adjusted) {

        return new Overview.FirmLine(
                firm,
                parts.size(),
                days.stream()
                        .filter(day -> day.participants().stream().anyMatch(ParticipantDay::reported))
                        .map(FirmDay::date)
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                parts.stream()
                        .flatMap(part -> part.status().unreported().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                threatened(parts, true),
                threatened(parts, false),
                parts.stream().map(Part::money).reduce(adjusted, Overview.Money::plus));
    }

    /** An instrument that the firm has twice is named with its participant. */
    private static List<Message> threatened(List<Part> parts, boolean lost) {
        return parts.stream()
                .flatMap(part -> Threat.instruments(part.status().threats(), lost).stream()
                        .map(code -> parts.stream()
                                                .filter(each -> each.month()
                                                        .instrument(code)
                                                        .isPresent())
                                                .count()
                                        > 1
                                ? Message.of(
                                        "desk.seat-of-several",
                                        code,
                                        part.month().id())
                                : Message.of("overview.subject", code)))
                .toList();
    }
}
