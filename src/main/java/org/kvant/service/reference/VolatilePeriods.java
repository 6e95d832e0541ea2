package org.kvant.service.reference;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Market;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Exchange;
import org.kvant.obligation.Volatility;
import org.kvant.program.Instrument;
import org.kvant.program.ProgramVersion;
import org.kvant.program.Programs;
import org.kvant.program.Row;
import org.kvant.service.Actor;
import org.kvant.service.exchange.Exchanges;
import org.kvant.text.Bilingual;

/** The periods of high volatility in every contract whose table row grants relief. */
public record VolatilePeriods(Exchanges exchanges, Clock clock) {
    /** An instrument that a program watches. */
    public record Watch(Bilingual program, String instrument, Row.Relief relief) {}

    /**
     * One period.
     *
     * @param first the first trading day with relief; none if the calendar ends before it
     * @param last none while it runs; the expiry if that came first
     */
    public record Entry(
            Watch watch,
            String contract,
            Volatility.Period period,
            @Nullable LocalDate first,
            @Nullable LocalDate last) {}

    public record Found(List<Watch> watched, List<Entry> entries) {}

    /** The running ones first, then the latest. */
    public Found find(Actor actor) {
        actor.requireAdmin();
        Exchange exchange = exchanges.current();
        Set<Watch> watched = new LinkedHashSet<>();
        Set<Entry> entries = new LinkedHashSet<>();
        for (ProgramVersion version : exchange.programs().all()) {
            Bilingual name = exchange.programs()
                    .nearest(version.program().id(), MoscowTime.today(clock))
                    .name();
            Set<Watch> seen = new HashSet<>();
            for (Row row : version.program().rows()) {
                Watch watch = row.relief() == null
                        ? null
                        : new Watch(name, row.instrument().code(), row.relief());
                if (watch != null && seen.add(watch)) {
                    entries(exchange.market(), row.instrument(), watch)
                            .filter(entry -> meets(exchange.programs(), version, entry))
                            .forEach(entries::add);
                }
            }
            if (isInForce(exchange.programs(), version, MoscowTime.today(clock))) {
                seen.stream().sorted(Comparator.comparing(Watch::instrument)).forEach(watched::add);
            }
        }
        Comparator<Entry> order = Comparator.comparing((Entry entry) -> entry.last() == null)
                .thenComparing(entry -> entry.period().startedOn());
        return new Found(
                List.copyOf(watched), entries.stream().sorted(order.reversed()).toList());
    }

    private Stream<Entry> entries(Market market, Instrument instrument, Watch watch) {
        return market.contracts().ofAsset(instrument.asset()).stream()
                .filter(contract -> instrument.isOf(contract.kind()))
                .flatMap(contract -> Volatility.periods(
                                market, contract.code(), watch.relief().threshold())
                        .stream()
                        .filter(period -> contract.tradesOn(period.startedOn().plusDays(1)))
                        .map(period -> new Entry(
                                watch,
                                contract.code(),
                                period,
                                market.calendar()
                                        .tradingDayOf(period.startedOn().plusDays(1))
                                        .orElse(null),
                                period.endedOn() != null || contract.tradesOn(MoscowTime.today(clock))
                                        ? period.endedOn()
                                        : contract.expiry())));
    }

    /** Whether the version was in force at any time in the period. */
    private boolean meets(Programs programs, ProgramVersion version, Entry entry) {
        LocalDate start = entry.period().startedOn().plusDays(1);
        LocalDate end =
                Collections.max(List.of(start, Objects.requireNonNullElse(entry.last(), MoscowTime.today(clock))));
        return start.datesUntil(end.plusDays(1)).anyMatch(date -> isInForce(programs, version, date));
    }

    private static boolean isInForce(Programs programs, ProgramVersion version, LocalDate date) {
        return programs.inForce(version.program().id(), date)
                .filter(found -> found.number() == version.number())
                .isPresent();
    }
}
