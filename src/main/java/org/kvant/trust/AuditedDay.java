package org.kvant.trust;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.kvant.replay.Audit;
import org.kvant.replay.ClaimedTrades;
import org.kvant.replay.FirmDay;
import org.kvant.replay.LostTime;
import org.kvant.replay.Measurement;
import org.kvant.replay.ParticipantDay;
import org.kvant.replay.Trading;

/** A participant's measurements of one date, with the parts of them that are the firm's own word. */
public record AuditedDay(LocalDate date, ParticipantDay day, Audit audit) {
    /** The firm's date without the rows that are set aside. What the exchange has supplied always stays. */
    public static List<AuditedDay> of(FirmDay day, List<Audit> audits, Collection<DoubtedRows> setAside) {
        return day.participants().stream()
                .map(measured -> {
                    Audit audit = audits.stream()
                            .filter(each -> each.participant().equals(measured.participant()))
                            .findFirst()
                            .orElseGet(() -> new Audit(measured.participant(), false, List.of(), null));
                    return new AuditedDay(day.date(), measured, audit).without(setAside);
                })
                .toList();
    }

    public AuditedDay without(Collection<DoubtedRows> doubted) {
        AuditedDay left = this;
        for (DoubtedRows rows : doubted) {
            if (rows.date().equals(date) && rows.participant().equals(day.participant())) {
                left = left.without(rows);
            }
        }
        return left;
    }

    private AuditedDay without(DoubtedRows rows) {
        Predicate<ClaimedTrades> ofContract = trades -> trades.contract().equals(rows.subject());
        return switch (rows.kind()) {
            case NOT_IN_MARKET, NO_ORDER, NO_FILL, OUTSIZED_FEE, OUTSIZED_TRADE ->
                withoutTrades(
                        ofContract.and(trades -> DoubtKind.of(trades.verdict()).equals(Optional.of(rows.kind()))));
            case OVER_MARKET_VOLUME, SAME_SIDE, PRIZE_WITHOUT_PRESENCE -> withoutTrades(ofContract);
            case LOG_STOPS -> cutOff();
            case MEASURE_LOWER ->
                withPresence(each -> each.basis().equals(rows.subject())
                        ? Math.min(each.presentNanos(), rows.presentNanos())
                        : each.presentNanos());
            case MEASURE_HIGHER, OVERRIDDEN, OTHER_SIDE -> this;
        };
    }

    AuditedDay withoutTrades(Predicate<ClaimedTrades> struck) {
        Map<String, Trading> shares = new HashMap<>();
        Map<String, Long> volumes = new HashMap<>();
        for (ClaimedTrades trades : audit.trades().stream().filter(struck).toList()) {
            trades.shares().forEach((basis, share) -> shares.merge(basis, share, Trading::plus));
            volumes.merge(trades.instrument(), trades.bought() + trades.sold(), Long::sum);
        }
        return with(
                each -> new Measurement(
                        each.basis(),
                        each.presentNanos(),
                        each.lost(),
                        each.tightness(),
                        less(each.trading(), shares.getOrDefault(each.basis(), Trading.NONE))),
                day.turnovers().stream()
                        .map(each -> new ParticipantDay.Turnover(
                                each.instrument(), each.volume() - volumes.getOrDefault(each.instrument(), 0L)))
                        .toList(),
                new Audit(
                        audit.participant(),
                        audit.ordersRecorded(),
                        audit.trades().stream().filter(struck.negate()).toList(),
                        audit.cutOff()));
    }

    /** Time taken away counts as time with no quotes, and the spread's term shrinks in proportion. */
    AuditedDay withPresence(ToLongFunction<Measurement> presentNanos) {
        if (audit.ordersRecorded()) {
            return this;
        }
        return with(
                each -> {
                    long present = presentNanos.applyAsLong(each);
                    double tightness =
                            each.presentNanos() == 0 ? 0 : each.tightness() * ((double) present / each.presentNanos());
                    LostTime lost = each.lost();
                    long noQuotes = lost.noQuotes() + each.presentNanos() - present;
                    return new Measurement(
                            each.basis(),
                            present,
                            new LostTime(
                                    noQuotes,
                                    lost.noBid(),
                                    lost.noAsk(),
                                    lost.crossed(),
                                    lost.tooSmall(),
                                    lost.tooWide()),
                            tightness,
                            each.trading());
                },
                day.turnovers(),
                audit);
    }

    /** With these measurements in place of those of the same basis. */
    AuditedDay withMeasurements(Collection<Measurement> others) {
        Map<String, Measurement> byBasis = new HashMap<>();
        others.forEach(other -> byBasis.put(other.basis(), other));
        return with(each -> byBasis.getOrDefault(each.basis(), each), day.turnovers(), audit);
    }

    private AuditedDay cutOff() {
        Audit.CutOff cut = audit.cutOff();
        if (cut == null) {
            return this;
        }
        return with(
                each -> cut.measurements().stream()
                        .filter(shorter ->
                                shorter.basis().equals(each.basis()) && shorter.presentNanos() < each.presentNanos())
                        .map(shorter -> new Measurement(
                                each.basis(),
                                shorter.presentNanos(),
                                shorter.lost(),
                                shorter.tightness(),
                                each.trading()))
                        .findFirst()
                        .orElse(each),
                day.turnovers(),
                new Audit(audit.participant(), audit.ordersRecorded(), audit.trades(), null));
    }

    private AuditedDay with(UnaryOperator<Measurement> change, List<ParticipantDay.Turnover> turnovers, Audit changed) {
        return new AuditedDay(
                date, day.with(day.measurements().stream().map(change).toList(), turnovers), changed);
    }

    private static Trading less(Trading all, Trading part) {
        return new Trading(
                all.activeFees().subtract(part.activeFees()),
                all.passiveFees().subtract(part.passiveFees()),
                all.quoteSizedFees().subtract(part.quoteSizedFees()),
                all.passiveVolume() - part.passiveVolume(),
                all.volumeSinceOpen() - part.volumeSinceOpen());
    }
}
