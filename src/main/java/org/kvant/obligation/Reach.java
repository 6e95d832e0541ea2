package org.kvant.obligation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.Contracts;
import org.kvant.market.DateSpan;
import org.kvant.market.TradingCalendar;
import org.kvant.program.Instrument;
import org.kvant.program.Participant;
import org.kvant.program.ProgramVersion;
import org.kvant.program.Row;

/**
 * The dates on which a firm's duties can differ after a change of the exchange. It may name too many, and never too
 * few. It reads no price and resolves no obligation, so its cost does not grow with the dates that are stored.
 */
public final class Reach {
    private final Exchange before;
    private final Exchange after;
    private final Map<String, DateSpan> prices;

    /** Each as it was and as it is. */
    private final List<Contract> contracts = new ArrayList<>();

    private final Map<String, List<Priced>> pricedByAsset = new HashMap<>();

    /** A listed contract with changed prices, and the dates that those serve. */
    private record Priced(Contract contract, DateSpan served) {}

    private Reach(Exchange before, Exchange after, Map<String, DateSpan> prices) {
        this.before = before;
        this.after = after;
        this.prices = prices;
        contracts.addAll(before.market().contracts().notIn(after.market().contracts()));
        contracts.addAll(after.market().contracts().notIn(before.market().contracts()));
        prices.forEach((code, dates) -> after.market()
                .contracts()
                .byCode(code)
                .ifPresent(contract -> pricedByAsset
                        .computeIfAbsent(Contracts.normalised(contract.asset()), asset -> new ArrayList<>())
                        .add(new Priced(contract, served(dates)))));
    }

    /**
     * By firm.
     *
     * @param prices the dates of the prices that changed, by normalised code
     */
    public static Map<String, DateSpan> between(Exchange before, Exchange after, Map<String, DateSpan> prices) {
        Reach reach = new Reach(before, after, prices);
        Map<String, Optional<DateSpan>> byProgram = new HashMap<>();
        Map<String, DateSpan> byFirm = new TreeMap<>();
        Set<Participant> unchanged = new HashSet<>(before.participants());
        unchanged.retainAll(new HashSet<>(after.participants()));
        // All of a program's participants, for their trades are matched in all its contracts.
        for (Exchange exchange : List.of(before, after)) {
            for (Participant participant : exchange.participants()) {
                Optional<DateSpan> dates = unchanged.contains(participant)
                        ? byProgram.computeIfAbsent(participant.program(), reach::ofProgram)
                        : Optional.of(DateSpan.ALL);
                dates.ifPresent(span -> byFirm.merge(participant.firm(), span, DateSpan::around));
            }
        }
        return byFirm;
    }

    private Optional<DateSpan> ofProgram(String id) {
        List<ProgramVersion> versions = after.programs().versions(id);
        if (!versions.equals(before.programs().versions(id))
                || !calendar().sessions().equals(before.market().calendar().sessions())) {
            return Optional.of(DateSpan.ALL);
        }
        List<DateSpan> spans = new ArrayList<>();
        for (ProgramVersion version : versions) {
            Map<Instrument, List<Row>> rows =
                    version.program().rows().stream().collect(Collectors.groupingBy(Row::instrument));
            for (Instrument instrument : version.program().instruments()) {
                List<Row> own = rows.getOrDefault(instrument, List.of());
                spans.addAll(ofSeries(instrument, own));
                spans.addAll(ofPrices(instrument, own));
                if (after.hasVolumeThreshold(id, instrument)) {
                    contracts.stream()
                            .filter(contract -> isOf(instrument, contract))
                            .forEach(contract ->
                                    spans.add(DateSpan.of(DateSpan.ALL.first()).until(contract.expiry())));
                }
            }
        }
        return spans.stream().reduce(DateSpan::around);
    }

    /** A series bears on a date from when it is among the expiries that the rows number, to its last day. */
    private List<DateSpan> ofSeries(Instrument instrument, List<Row> rows) {
        boolean options = instrument.kind() == Instrument.Kind.OPTION;
        if (contracts.stream().noneMatch(contract -> options || isOf(instrument, contract))) {
            return List.of();
        }
        NavigableMap<LocalDate, List<Contract>> was =
                before.obligations().expiries(instrument).series();
        NavigableMap<LocalDate, List<Contract>> is =
                after.obligations().expiries(instrument).series();
        Set<String> changedCodes = contracts.stream().flatMap(Reach::codes).collect(Collectors.toSet());
        int numbered = rows.stream().mapToInt(Row::expiry).max().orElse(1);
        return Stream.concat(was.keySet().stream(), is.keySet().stream())
                .distinct()
                .filter(expiry -> !Objects.equals(was.get(expiry), is.get(expiry))
                        || underlying(Objects.requireNonNull(is.get(expiry))).anyMatch(changedCodes::contains))
                .map(expiry -> DateSpan.of(firstDateOf(expiry, numbered, is)).until(expiry))
                .toList();
    }

    /** The earliest series that differs has the same ones before it on both sides, and its date decides. */
    private LocalDate firstDateOf(LocalDate expiry, int numbered, NavigableMap<LocalDate, List<Contract>> series) {
        return series.headMap(expiry, false).descendingKeySet().stream()
                .skip(numbered - 1L)
                .findFirst()
                .flatMap(earlier -> calendar().tradingDateBefore(earlier.plusDays(1)))
                .map(date -> date.plusDays(1))
                .orElse(DateSpan.ALL.first());
    }

    /** A price serves its own date and the next trading day, and the test of volatility for the contract's life. */
    private List<DateSpan> ofPrices(Instrument instrument, List<Row> rows) {
        boolean watched = rows.stream().anyMatch(row -> row.relief() != null);
        Set<String> underlyings = instrument.kind() == Instrument.Kind.OPTION && !prices.isEmpty()
                ? after.obligations().expiries(instrument).series().values().stream()
                        .flatMap(Reach::underlying)
                        .collect(Collectors.toSet())
                : Set.of();
        List<DateSpan> spans = new ArrayList<>();
        for (Priced price : pricedByAsset.getOrDefault(Contracts.normalised(instrument.asset()), List.of())) {
            if (instrument.isOf(price.contract().kind())) {
                spans.add(watched ? price.served().until(lastDay(price.contract())) : price.served());
            }
        }
        if (!underlyings.isEmpty()) {
            prices.forEach((code, dates) -> {
                if (underlyings.contains(code)
                        || after.market().contracts().byCode(code).stream()
                                .flatMap(Reach::codes)
                                .anyMatch(underlyings::contains)) {
                    spans.add(served(dates));
                }
            });
        }
        return spans;
    }

    private DateSpan served(DateSpan dates) {
        return dates.until(calendar().tradingDayOf(dates.last().plusDays(1)).orElse(null));
    }

    private TradingCalendar calendar() {
        return after.market().calendar();
    }

    /** None for one that is obliged whatever its expiry says. */
    private static @Nullable LocalDate lastDay(Contract contract) {
        return contract.neverExpires() ? null : contract.expiry();
    }

    private static boolean isOf(Instrument instrument, Contract contract) {
        return instrument.isOf(contract.kind())
                && Contracts.normalised(instrument.asset()).equals(Contracts.normalised(contract.asset()));
    }

    private static Stream<String> underlying(List<Contract> series) {
        return Stream.ofNullable(series.get(0).underlying()).map(Contracts::normalised);
    }

    private static Stream<String> codes(Contract contract) {
        return Stream.concat(Stream.of(contract.code()), Stream.ofNullable(contract.shortCode()))
                .map(Contracts::normalised);
    }
}
