package org.kvant.service.measure;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Exchange;
import org.kvant.program.Participant;
import org.kvant.replay.Audit;
import org.kvant.replay.Auditor;
import org.kvant.replay.DayMatches;
import org.kvant.replay.FirmDay;
import org.kvant.replay.MarketTrades;
import org.kvant.replay.ParticipantDay;
import org.kvant.replay.Replay;
import org.kvant.replay.Warning;
import org.kvant.store.upload.Upload;
import org.kvant.tape.ReportKind;
import org.kvant.tape.merge.RowFilter;
import org.kvant.tape.merge.TapeReports;
import org.kvant.tape.merge.TapeSource;

/**
 * The uploads that speak for one firm on one date. Where the exchange has sent orders or trades of an account and date,
 * they take the place of the firm's own of that kind.
 */
public final class FirmFiles {
    private final Exchange exchange;
    private final String firm;
    private final LocalDate day;
    private final Tapes tapes;
    private final Set<String> accounts;
    private final List<Upload> own = new ArrayList<>();
    private final List<Upload> official = new ArrayList<>();
    private final List<Set<Tapes.AccountDay>> officialDays = new ArrayList<>();
    private final Set<Declared> complete = new HashSet<>();
    private final Map<Set<ReportKind>, TapeReports> reportsByRecorded = new HashMap<>();

    private record Declared(LocalDate date, ReportKind kind) {}

    public FirmFiles(Exchange exchange, String firm, LocalDate day, List<Upload> uploads, Tapes tapes) {
        this.exchange = exchange;
        this.firm = firm;
        this.day = day;
        this.tapes = tapes;
        accounts = exchange.participantsOf(firm).stream()
                .flatMap(participant -> participant.accounts().stream())
                .collect(Collectors.toSet());
        for (Upload upload : uploads) {
            if (upload.speaksFor(firm)) {
                (upload.fromExchange() ? official : own).add(upload);
            }
        }
        for (Upload upload : official) {
            Set<Tapes.AccountDay> accountDays = tapes.of(upload).accountDays();
            officialDays.add(accountDays);
            if (upload.complete()) {
                accountDays.forEach(accountDay -> complete.add(new Declared(accountDay.date(), accountDay.kind())));
            }
        }
    }

    /** Matches the date from nothing. */
    public static DayMatches match(Exchange exchange, LocalDate date, Map<String, FirmFiles> byFirm, Path scratch) {
        Set<String> official = byFirm.values().stream()
                .flatMap(files -> files.official.stream())
                .map(upload -> Long.toString(upload.id()))
                .collect(Collectors.toSet());
        return SideFiles.match(
                exchange,
                date,
                participant ->
                        Objects.requireNonNull(byFirm.get(participant.firm())).reports(participant),
                official::contains,
                scratch);
    }

    /** The sources of {@link #reports()}. */
    public List<TapeSource> tapes() {
        return tapes(Set.of());
    }

    /** All the rows that count, for any participant. */
    public TapeReports reports() {
        return reports(Set.of());
    }

    /**
     * What the participant is measured from. Of a kind that the exchange has supplied for all its accounts, no row of the
     * firm's is read: even another account's could end a session, or pose as the other side of a trade.
     */
    public TapeReports reports(Participant participant) {
        return reports(recorded(participant));
    }

    public FirmDay measure(List<Duty> duties, int mostOrders) {
        Map<Set<ReportKind>, List<Duty>> groups = new LinkedHashMap<>();
        duties.forEach(duty -> groups.computeIfAbsent(recorded(duty.participant()), key -> new ArrayList<>())
                .add(duty));
        List<ParticipantDay> days = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        groups.forEach((recorded, group) -> {
            FirmDay measured = new Replay(reports(recorded), mostOrders).measure(firm, day, group);
            warnings.addAll(measured.warnings());
            // An account that did nothing, by the exchange's word, has no report to wait for.
            measured.participants()
                    .forEach(each -> days.add(new ParticipantDay(
                            each.participant(),
                            each.accounts(),
                            each.reported() || recorded.contains(ReportKind.ORDERS),
                            each.reachNanos(),
                            each.tradesMissing(),
                            each.measurements(),
                            each.turnovers())));
        });
        days.sort(Comparator.comparing(ParticipantDay::participant));
        return new FirmDay(firm, day, List.copyOf(days), List.copyOf(warnings));
    }

    List<Audit> audit(List<Duty> duties, FirmDay measured, MarketTrades market, int mostOrders) {
        return duties.stream()
                .map(duty -> {
                    Set<ReportKind> recorded = recorded(duty.participant());
                    return new Auditor(new Replay(reports(recorded), mostOrders), this::fromExchange, market)
                            .audit(
                                    duty,
                                    measured,
                                    recorded.contains(ReportKind.ORDERS),
                                    recorded.contains(ReportKind.TRADES));
                })
                .toList();
    }

    /** The uploads that the date's results depend on. */
    public List<Long> sources(List<Duty> duties) {
        SortedSet<Long> ids = new TreeSet<>();
        duties.forEach(duty -> reports(duty.participant()).sourcesOf(day).forEach(id -> ids.add(Long.valueOf(id))));
        official.stream()
                .filter(upload -> upload.complete()
                        && tapes.of(upload).accountDays().stream()
                                .anyMatch(accountDay -> accountDay.date().equals(day)))
                .forEach(upload -> ids.add(upload.id()));
        return List.copyOf(ids);
    }

    /** Whether the exchange and the firm have both sent something. */
    public boolean mixed() {
        return !official.isEmpty() && !own.isEmpty();
    }

    public boolean fromExchange(String source) {
        long id = Long.parseLong(source);
        return official.stream().anyMatch(upload -> upload.id() == id);
    }

    /** The firm's own reports, with the exchange's files only where it has sent nothing. */
    TapeReports ownReports() {
        List<Set<Tapes.AccountDay>> ownDays =
                own.stream().map(upload -> tapes.of(upload).accountDays()).toList();
        List<TapeSource> sources = new ArrayList<>();
        own.forEach(upload -> sources.add(source(upload, RowFilter.ALL)));
        official.forEach(upload -> sources.add(source(
                upload,
                (date, account, kind) -> accounts.contains(account) && !covered(ownDays, date, account, kind))));
        return new TapeReports(sources, exchange.market());
    }

    /** An account that placed no order, by a complete log, made no trade either. */
    public boolean overrides(LocalDate date, String account, ReportKind kind) {
        return accounts.contains(account)
                && (covered(officialDays, date, account, kind)
                        || complete.contains(new Declared(date, kind))
                        || (complete.contains(new Declared(date, ReportKind.ORDERS))
                                && !covered(officialDays, date, account, ReportKind.ORDERS)));
    }

    /** The firm's own uploads that have rows of the date overridden. */
    List<Upload> overridden() {
        return own.stream()
                .filter(upload -> !official.isEmpty()
                        && tapes.of(upload).accountDays().stream()
                                .anyMatch(accountDay -> accountDay.date().equals(day)
                                        && overrides(day, accountDay.account(), accountDay.kind())))
                .toList();
    }

    private Set<ReportKind> recorded(Participant participant) {
        return Arrays.stream(ReportKind.values())
                .filter(kind -> participant.accounts().stream().allMatch(account -> overrides(day, account, kind)))
                .collect(Collectors.toSet());
    }

    private TapeReports reports(Set<ReportKind> recorded) {
        return reportsByRecorded.computeIfAbsent(recorded, key -> new TapeReports(tapes(recorded), exchange.market()));
    }

    private List<TapeSource> tapes(Set<ReportKind> recorded) {
        List<TapeSource> sources = new ArrayList<>();
        official.forEach(upload -> sources.add(source(upload, (date, account, kind) -> accounts.contains(account))));
        own.forEach(upload -> sources.add(
                source(upload, (date, account, kind) -> !recorded.contains(kind) && !overrides(date, account, kind))));
        return sources;
    }

    private static boolean covered(
            List<Set<Tapes.AccountDay>> accountDays, LocalDate date, String account, ReportKind kind) {
        return !accountDays.isEmpty()
                && accountDays.stream().anyMatch(file -> file.contains(new Tapes.AccountDay(date, account, kind)));
    }

    private TapeSource source(Upload upload, RowFilter filter) {
        return new TapeSource(
                Long.toString(upload.id()),
                tapes.of(upload).tape().on(day, exchange.market().calendar()),
                filter,
                upload.fromExchange());
    }
}
