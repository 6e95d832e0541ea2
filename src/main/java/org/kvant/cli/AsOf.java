package org.kvant.cli;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kvant.event.Reports;
import org.kvant.event.ReportsUntil;
import org.kvant.input.Moments;
import org.kvant.live.RunningDay;
import org.kvant.live.Standing;
import org.kvant.market.MoscowTime;
import org.kvant.market.TradingCalendar;
import org.kvant.obligation.Exchange;
import org.kvant.replay.Replay;
import org.kvant.reward.Horizon;
import org.kvant.tape.merge.TapeSource;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Where {@code evaluate} stops: at the end of a date, or at a Moscow time of it. */
record AsOf(LocalDate date, @Nullable LocalDateTime moment) {
    static final class Converter implements ITypeConverter<AsOf> {
        @Override
        public AsOf convert(String text) {
            try {
                if (!text.contains("T")) {
                    return new AsOf(LocalDate.parse(text), null);
                }
                LocalDateTime moment = Moments.inMoscow(text);
                return new AsOf(moment.toLocalDate(), moment);
            } catch (DateTimeException e) {
                throw new TypeConversionException(
                        "'" + text + "' is neither like 2026-06-02 nor like 2026-06-02T12:30:00");
            }
        }
    }

    Horizon horizon(YearMonth month, TradingCalendar calendar) {
        return moment != null && calendar.datesOf(month).contains(date)
                ? Horizon.at(moment)
                : Horizon.endOf(date, month, calendar);
    }

    Reports limit(Reports reports) {
        return moment == null ? reports : new ReportsUntil(reports, 0, MoscowTime.nanos(moment));
    }

    /** Every firm's obligations at the moment; none without one. */
    List<Standing> standings(Exchange exchange, Map<String, List<TapeSource>> sources, WorkspaceReports reader) {
        if (moment == null) {
            return List.of();
        }
        long nanos = MoscowTime.nanos(moment);
        RunningDay.Bounds bounds = RunningDay.Bounds.usual(reader.limits().liveOrders(), reader.scratch());
        List<Standing> standings = new ArrayList<>();
        for (String firm : exchange.firms()) {
            try (RunningDay day = new RunningDay(exchange.market(), date, exchange.duties(firm, date), bounds)) {
                for (TapeSource file : sources.getOrDefault(firm, List.of())) {
                    // A file cannot say that nothing is new, so it reaches the moment unless it looks cut short.
                    boolean cut = file.tape().times().getMax() < nanos - Replay.SUSPICIOUS_SILENCE_NANOS;
                    day.addFile(file, cut ? 0 : nanos);
                }
                standings.addAll(day.at(nanos, stream -> 0));
            }
        }
        return standings;
    }
}
