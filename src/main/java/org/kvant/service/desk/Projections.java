package org.kvant.service.desk;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Instrument;
import org.kvant.reward.Exact;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.MissCounter;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.projection.Forecast;
import org.kvant.reward.projection.Projector;

public final class Projections {
    private static final int COURSES_KEPT = 200;

    private final MonthCache<String, List<Point>> courses = new MonthCache<>(COURSES_KEPT);

    /**
     * One instrument's prospects.
     *
     * @param counter the one nearest to voiding it, which may be of an instrument that it falls with
     * @param atStake none for the whole program, whose payments are in its instruments' stakes
     */
    public record Prospect(
            Instrument instrument,
            boolean lost,
            double lossChance,
            @Nullable MissCounter counter,
            BigDecimal earned,
            BigDecimal expected,
            @Nullable BigDecimal atStake) {}

    /** The projection as it stood at the end of a date, by the reports that are in now. */
    public record Point(LocalDate date, Forecast.Range reward) {}

    /** Of the chosen participant: those in most danger first, those already lost last. */
    public List<Prospect> prospects(Desk desk) {
        return desk.chosen().payees().stream()
                .map(instrument -> prospect(desk, instrument))
                .sorted(Comparator.comparing(Prospect::lost)
                        .thenComparing(Comparator.comparingDouble(Prospect::lossChance)
                                .thenComparing(
                                        prospect -> Objects.requireNonNullElse(prospect.atStake(), BigDecimal.ZERO))
                                .reversed()))
                .toList();
    }

    public Prospect prospect(Desk desk, InstrumentMonth instrument) {
        ParticipantMonth month = desk.chosen();
        Forecast.Outlook outlook =
                desk.view().forecast(month).instrument(instrument.code()).orElseThrow();
        return new Prospect(
                instrument.instrument(),
                month.whyLost(instrument).isPresent(),
                outlook.lossChance(),
                UnitFigures.tightest(month.countersOver(instrument).stream()
                                .filter(counter -> counter.left() < counter.datesOpen()))
                        .orElse(null),
                Exact.sum(outlook.lines(), Forecast.Line::earned),
                Exact.sum(outlook.lines(), Forecast.Line::expected),
                instrument.isWhole() ? null : outlook.atStake());
    }

    /** A forecast for each date so far, and so slow when first asked for. The last is the one that the pages show. */
    public List<Point> course(Desk desk) {
        return courses.get(desk.view(), desk.chosen().id(), () -> {
            List<LocalDate> dates = desk.datesSoFar();
            return dates.parallelStream()
                    .map(date -> new Point(
                            date,
                            date.equals(dates.get(dates.size() - 1))
                                    ? desk.view().forecast(desk.chosen()).total()
                                    : Projector.asOf(desk.result(), desk.chosen(), date)))
                    .toList();
        });
    }
}
