package org.kvant.service.result;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Exchange;
import org.kvant.replay.DayMatches;
import org.kvant.reward.MonthResult;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.RewardLine;
import org.kvant.reward.projection.Forecast;
import org.kvant.reward.projection.Projector;
import org.kvant.store.exchange.ClosedMonth;
import org.kvant.store.result.DayStore;
import org.kvant.store.result.MeasuredDay;

/**
 * One month of all firms, unchanging. Any change of its data makes a new view, so whatever is derived from one can be
 * cached by its identity. For services only: it holds every firm's figures.
 */
public final class MonthView {
    private static final int EXPLAINED_PARTICIPANTS = 16;

    private final Exchange exchange;
    private final @Nullable ClosedMonth closed;
    private final MonthResult result;
    private final Map<String, FirmPart> firms;
    private final List<DayMatches> matches;
    private final Projector projector;
    private final Map<String, Forecast> forecasts = new ConcurrentHashMap<>();
    private final Map<String, BigDecimal> totals = new ConcurrentHashMap<>();
    private final Cache<String, List<RewardLine>> lines = Caffeine.newBuilder()
            .maximumSize(EXPLAINED_PARTICIPANTS)
            .softValues()
            .build();

    /** What the view holds of one firm. The next view takes it over while the stamp is the same. */
    record FirmPart(DayStore.@Nullable Stamp stamp, List<MeasuredDay> days, List<ParticipantMonth> participants) {}

    MonthView(
            Exchange exchange,
            @Nullable ClosedMonth closed,
            MonthResult result,
            Map<String, FirmPart> firms,
            List<DayMatches> matches) {
        this.exchange = exchange;
        this.closed = closed;
        this.result = result;
        this.firms = firms;
        this.matches = matches;
        projector = new Projector(result);
    }

    public YearMonth month() {
        return result.month();
    }

    /** For a closed month, as the close froze it. */
    public Exchange exchange() {
        return exchange;
    }

    public Optional<ClosedMonth> closed() {
        return Optional.ofNullable(closed);
    }

    public MonthResult result() {
        return result;
    }

    /** The dates with a session that count in the month. */
    public List<LocalDate> dates() {
        return exchange.market().calendar().datesOf(month());
    }

    /** The firm's dates that have a report, in order, without the rows that are set aside. */
    public List<MeasuredDay> days(String firm) {
        return part(firm).map(FirmPart::days).orElse(List.of());
    }

    /** When a date of the firm was last measured. */
    public Optional<Instant> measuredAt(String firm) {
        return part(firm).map(FirmPart::stamp).map(stamp -> stamp.measuredAt());
    }

    public List<DayMatches> matches() {
        return matches;
    }

    public List<RewardLine> lines(ParticipantMonth participant) {
        return lines.get(participant.id(), id -> result.lines(participant));
    }

    /** The sum of its lines. */
    public BigDecimal total(ParticipantMonth participant) {
        return totals.computeIfAbsent(participant.id(), id -> result.total(participant));
    }

    public Forecast forecast(ParticipantMonth participant) {
        return forecasts.computeIfAbsent(participant.id(), id -> projector.forecast(participant));
    }

    Optional<FirmPart> part(String firm) {
        return Optional.ofNullable(firms.get(firm));
    }
}
