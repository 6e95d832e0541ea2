package org.kvant.service.desk;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Exchange;
import org.kvant.obligation.Obligation;
import org.kvant.program.Component;
import org.kvant.program.Instrument;
import org.kvant.program.Participant;
import org.kvant.replay.FirmDay;
import org.kvant.replay.Measurement;
import org.kvant.replay.ParticipantDay;
import org.kvant.replay.QuoteChange;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.MonthResult;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.projection.Forecast;
import org.kvant.reward.projection.Projector;
import org.kvant.service.RateLimit;
import org.kvant.service.measure.Replays;
import org.kvant.store.result.MeasuredDay;

/** Replays a month's own logs with other quotes, and takes the result through the real calculation. */
public final class WhatIfs {
    private static final int RESULTS_KEPT = 50;
    private static final int REPLAYS_A_MINUTE = 20;

    private final Replays replays;
    private final RateLimit limit;
    private final MonthCache<Question, WhatIf> answers = new MonthCache<>(RESULTS_KEPT);

    private record Question(String participant, String instrument, QuoteChange change) {}

    public WhatIfs(Replays replays, Clock clock) {
        this.replays = replays;
        limit = new RateLimit(clock, REPLAYS_A_MINUTE, Duration.ofMinutes(1));
    }

    /** Empty if the chosen participant has reported nothing for the instrument. */
    public Optional<WhatIf> of(Desk desk, String instrument, QuoteChange change) {
        if (desk.instrument(instrument).units().stream().noneMatch(UnitFigures::measured)) {
            return Optional.empty();
        }
        ParticipantMonth actual = desk.chosen();
        Question question = new Question(actual.id(), instrument, change);
        return Optional.of(answers.get(desk.view(), question, () -> {
            limit.take(desk.firm());
            ParticipantMonth changed = replayed(desk, question);
            MonthResult result = desk.result().with(changed);
            return new WhatIf(
                    side(desk.result(), actual, instrument, desk.view().forecast(actual)),
                    side(result, changed, instrument, new Projector(result).forecast(changed)));
        }));
    }

    private ParticipantMonth replayed(Desk desk, Question question) {
        Map<LocalDate, FirmDay> days = new HashMap<>();
        for (MeasuredDay stored : desk.view().days(desk.firm())) {
            FirmDay day = stored.day();
            List<ParticipantDay> own = day
                    .of(question.participant())
                    .map(measured -> measured.reported() ? replayed(desk, question, day.date(), measured) : measured)
                    .stream()
                    .toList();
            days.put(day.date(), new FirmDay(day.firm(), day.date(), own, List.of()));
        }
        return ParticipantMonth.of(
                desk.view().exchange(),
                desk.chosen().participant(),
                desk.result().month(),
                desk.result().horizon(),
                days);
    }

    private ParticipantDay replayed(Desk desk, Question question, LocalDate date, ParticipantDay stored) {
        Exchange exchange = desk.view().exchange();
        Participant participant = desk.chosen().participant();
        List<Obligation> obligations = exchange.obligations().of(participant, date).stream()
                .filter(obligation -> question.instrument().equals(Instrument.WHOLE)
                        || obligation.instrument().equals(question.instrument()))
                .toList();
        Map<String, Measurement> anew = new HashMap<>();
        replays.of(exchange, participant, date)
                .measure(desk.firm(), date, List.of(new Duty(participant, obligations, List.of())), question.change())
                .participants()
                .forEach(day -> day.measurements().forEach(measurement -> anew.put(measurement.basis(), measurement)));
        return stored.with(
                stored.measurements().stream()
                        // The trades stay as they count, without any that are set aside.
                        .map(old -> {
                            Measurement quoted = anew.getOrDefault(old.basis(), old);
                            return new Measurement(
                                    old.basis(),
                                    quoted.presentNanos(),
                                    quoted.lost(),
                                    quoted.tightness(),
                                    old.trading());
                        })
                        .toList(),
                stored.turnovers());
    }

    private static WhatIf.Side side(MonthResult result, ParticipantMonth month, String code, Forecast forecast) {
        InstrumentMonth instrument = month.instrument(code).orElseThrow();
        Map<Component, BigDecimal> lines = new EnumMap<>(Component.class);
        forecast.instrument(code).orElseThrow().lines().forEach(line -> lines.put(line.component(), line.earned()));
        return new WhatIf.Side(
                instrument.units().stream().filter(UnitFigures::measured).toList(),
                (int) instrument.units().stream()
                        .filter(unit -> unit.status().isMiss())
                        .count(),
                month.whyLost(instrument).isPresent(),
                lines,
                OwnRankings.in(result, month, instrument.instrument()),
                forecast.total());
    }
}
