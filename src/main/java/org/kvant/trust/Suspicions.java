package org.kvant.trust;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.event.Origin;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Obligation;
import org.kvant.replay.Audit;
import org.kvant.replay.ClaimedTrades;
import org.kvant.replay.DayMatches;
import org.kvant.replay.Measurement;
import org.kvant.replay.Trading;
import org.kvant.reward.Exact;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.LeagueTable;
import org.kvant.reward.Outcome;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.Unit;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** Finds what is doubtful in one participant's month. */
final class Suspicions {
    /** A prize is doubted below this mean presence in its league. */
    private static final BigDecimal LEAST_PRESENCE = new BigDecimal("0.1");

    private final AuditedMonth audited;
    private final ParticipantMonth month;
    private final List<Suspicion> found = new ArrayList<>();

    /**
     * One finding. Those of one kind and subject make one doubt.
     *
     * @param otherwise the version of the date that it is weighed against, unless that is the date without its rows
     */
    record Suspicion(
            String subject,
            DoubtedRows rows,
            Message text,
            @Nullable UnaryOperator<AuditedDay> otherwise) {}

    private record Traded(LocalDate tradingDay, String contract) {}

    private Suspicions(AuditedMonth audited, ParticipantMonth month) {
        this.audited = audited;
        this.month = month;
    }

    static List<Suspicion> of(
            AuditedMonth audited, ParticipantMonth month, List<PresenceCheck> checks, List<MarketVolume> volumes) {
        Suspicions suspicions = new Suspicions(audited, month);
        audited.days(month).forEach(suspicions::audit);
        suspicions.volumes(volumes);
        month.payees().forEach(suspicions::prizes);
        checks.forEach(suspicions::measure);
        audited.overridden().getOrDefault(month.id(), List.of()).forEach(suspicions::overridden);
        audited.matches().forEach(suspicions::otherSides);
        audited.matches().forEach(suspicions::sameSides);
        return suspicions.found;
    }

    private void audit(AuditedDay day) {
        for (ClaimedTrades trades : day.audit().trades()) {
            DoubtKind.of(trades.verdict())
                    .ifPresent(kind -> add(
                            trades.instrument(),
                            rows(day.date(), kind, trades.contract()),
                            describe(day.date(), trades)));
        }
        Audit.CutOff cut = day.audit().cutOff();
        if (cut != null) {
            add(
                    day.date().toString(),
                    rows(day.date(), DoubtKind.LOG_STOPS, ""),
                    Message.of(
                            "trust.found.log",
                            MoscowTime.dateTime(cut.timeNanos()).toLocalTime(),
                            cut.measurements().size(),
                            place(cut.lastRow())));
        }
    }

    /** A weekend's volume is published with its trading day's. A participant may be both sides of a trade. */
    private void volumes(List<MarketVolume> volumes) {
        Map<Traded, Long> market = new HashMap<>();
        volumes.forEach(volume -> market.merge(traded(volume.date(), volume.contract()), volume.volume(), Long::sum));
        Set<Traded> known = volumes.stream()
                .map(volume -> new Traded(volume.date(), volume.contract()))
                .collect(Collectors.toSet());
        Map<Traded, Long> bought = new HashMap<>();
        Map<Traded, Long> sold = new HashMap<>();
        forEachClaim((date, trades) -> {
            bought.merge(traded(date, trades.contract()), trades.bought(), Long::sum);
            sold.merge(traded(date, trades.contract()), trades.sold(), Long::sum);
        });
        forEachClaim((date, trades) -> {
            Traded key = traded(date, trades.contract());
            long claimed = Math.max(bought.getOrDefault(key, 0L), sold.getOrDefault(key, 0L));
            long whole = market.getOrDefault(key, 0L);
            if (known.contains(key) && claimed > whole) {
                add(
                        trades.instrument(),
                        rows(date, DoubtKind.OVER_MARKET_VOLUME, trades.contract()),
                        Message.of("trust.found.volume", date, trades.contract(), claimed, whole));
            }
        });
    }

    private void prizes(InstrumentMonth instrument) {
        for (LeagueTable table : audited.result().leagues(month.participant().program(), instrument.code())) {
            List<Unit> units = instrument.units().stream()
                    .filter(unit ->
                            unit.status().isKnown() && table.league().quanta().contains(unit.quantum()))
                    .toList();
            BigDecimal presence = Exact.sum(units, unit -> unit.knownScore().presence());
            if (table.entry(month.id())
                            .filter(entry -> table.prize(entry).signum() > 0)
                            .isEmpty()
                    || presence.compareTo(LEAST_PRESENCE.multiply(BigDecimal.valueOf(units.size()))) >= 0) {
                continue;
            }
            Argument mean =
                    new Argument.Percent(presence.divide(BigDecimal.valueOf(units.size()), 4, RoundingMode.DOWN));
            forEachClaim((date, trades) -> {
                if (units.stream()
                        .flatMap(unit -> unit.outcomes().stream())
                        .map(Outcome::obligation)
                        .anyMatch(obligation -> obligation.date().equals(date)
                                && trades.shares()
                                                .getOrDefault(obligation.basis(), Trading.NONE)
                                                .passiveVolume()
                                        > 0)) {
                    add(
                            instrument.code(),
                            rows(date, DoubtKind.PRIZE_WITHOUT_PRESENCE, trades.contract()),
                            Message.of("trust.found.prize", table.league().name(), mean, describe(date, trades)));
                }
            });
        }
    }

    private void measure(PresenceCheck check) {
        Obligation obligation = check.obligation();
        BigDecimal share = check.share();
        if (share == null
                || check.agrees()
                || audited.days(month).stream()
                        .anyMatch(day -> day.date().equals(obligation.date())
                                && day.audit().ordersRecorded())) {
            return;
        }
        DoubtKind kind = check.confirms() ? DoubtKind.MEASURE_HIGHER : DoubtKind.MEASURE_LOWER;
        found.add(new Suspicion(
                obligation.instrument(),
                new DoubtedRows(month.id(), obligation.date(), kind, obligation.basis(), check.measuredNanos()),
                Message.of(
                        "trust.found.measure",
                        obligation.date(),
                        obligation.contract().orElseThrow().code(),
                        obligation.quantum(),
                        new Argument.Percent(check.ownShare()),
                        new Argument.Percent(share)),
                check.confirms()
                        ? day -> day.withPresence(each ->
                                each.basis().equals(obligation.basis()) ? check.measuredNanos() : each.presentNanos())
                        : null));
    }

    private void overridden(AuditedDay own) {
        Map<String, Measurement> byBasis = new HashMap<>();
        own.day().measurements().forEach(each -> byBasis.put(each.basis(), each));
        month.outcomes()
                .filter(outcome -> outcome.obligation().date().equals(own.date()))
                .forEach(outcome -> {
                    Obligation obligation = outcome.obligation();
                    Measurement claimed = byBasis.get(obligation.basis());
                    Measurement counted = outcome.measurement();
                    if (claimed != null && counted != null && !figures(claimed).equals(figures(counted))) {
                        found.add(new Suspicion(
                                obligation.instrument(),
                                rows(own.date(), DoubtKind.OVERRIDDEN, obligation.basis()),
                                Message.of(
                                        "trust.found.overridden",
                                        own.date(),
                                        obligation.contract().orElseThrow().code(),
                                        obligation.quantum(),
                                        figures(claimed),
                                        figures(counted)),
                                day -> day.withMeasurements(List.of(claimed))));
                    }
                });
    }

    private void otherSides(DayMatches day) {
        DayMatches.Claimant self = new DayMatches.Claimant(month.id(), false);
        for (DayMatches.Match match : day.matches()) {
            if (match.claimants().contains(self) && !match.participant().equals(month.id())) {
                audited.exchange().obligations().of(month.participant().program(), day.date()).stream()
                        .filter(obligation -> obligation.basis().equals(match.basis()))
                        .findFirst()
                        .ifPresent(obligation -> add(
                                obligation.instrument(),
                                rows(day.date(), DoubtKind.OTHER_SIDE, match.contract()),
                                Message.of(
                                        "trust.found.other-side",
                                        day.date(),
                                        match.contract(),
                                        match.participant(),
                                        match.volume())));
            }
        }
    }

    private void sameSides(DayMatches day) {
        day.overlaps().stream()
                .filter(overlap -> overlap.participant().equals(month.id()))
                .forEach(overlap -> forEachClaim((date, trades) -> {
                    if (date.equals(day.date()) && trades.contract().equals(overlap.contract())) {
                        add(
                                trades.instrument(),
                                rows(date, DoubtKind.SAME_SIDE, trades.contract()),
                                Message.of(
                                        "trust.found.same-side",
                                        date,
                                        trades.contract(),
                                        overlap.trades(),
                                        overlap.other()));
                    }
                }));
    }

    private void forEachClaim(BiConsumer<LocalDate, ClaimedTrades> action) {
        audited.days(month).forEach(day -> day.audit().trades().forEach(trades -> action.accept(day.date(), trades)));
    }

    private Traded traded(LocalDate date, String contract) {
        return new Traded(
                audited.exchange().market().calendar().tradingDayOf(date).orElse(date), contract);
    }

    private DoubtedRows rows(LocalDate date, DoubtKind kind, String subject) {
        return new DoubtedRows(month.id(), date, kind, subject, 0);
    }

    private void add(String subject, DoubtedRows rows, Message text) {
        found.add(new Suspicion(subject, rows, text, null));
    }

    private static Message describe(LocalDate date, ClaimedTrades trades) {
        BigDecimal fees =
                Exact.sum(trades.shares().values(), share -> share.activeFees().add(share.passiveFees()));
        return Message.of(
                "trust.found.trades",
                date,
                trades.contract(),
                trades.count(),
                trades.bought() + trades.sold(),
                new Argument.Roubles(fees),
                place(trades.first()));
    }

    private static Message figures(Measurement measurement) {
        Trading trading = measurement.trading();
        return Message.of(
                "trust.found.figures",
                MoscowTime.seconds(measurement.presentNanos()),
                new Argument.Roubles(
                        trading.activeFees().add(trading.passiveFees()).stripTrailingZeros()),
                trading.passiveVolume());
    }

    private static Message place(Origin origin) {
        return Message.of("trust.found.place", origin.file(), Long.toString(origin.line()));
    }
}
