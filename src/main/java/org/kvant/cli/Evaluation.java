package org.kvant.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kvant.bundled.ProgramFiles;
import org.kvant.event.Reports;
import org.kvant.input.Notice;
import org.kvant.live.Standing;
import org.kvant.market.Contract;
import org.kvant.market.Contracts;
import org.kvant.market.Market;
import org.kvant.obligation.Exchange;
import org.kvant.program.Enrolments;
import org.kvant.program.ProgramVersion;
import org.kvant.program.Programs;
import org.kvant.receipt.LookAlikes;
import org.kvant.receipt.Notices;
import org.kvant.receipt.RowTally;
import org.kvant.reference.NeededOptions;
import org.kvant.reference.Workspace;
import org.kvant.replay.DayMatches;
import org.kvant.replay.FirmDay;
import org.kvant.replay.Replay;
import org.kvant.reward.Horizon;
import org.kvant.reward.MonthResult;
import org.kvant.service.measure.SideFiles;
import org.kvant.tape.Contents;
import org.kvant.tape.FileSummary;
import org.kvant.tape.RowCount;
import org.kvant.tape.merge.TapeReports;
import org.kvant.tape.merge.TapeSource;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** A workspace's month, by the same engine as the portal's, with an account of its rows. */
record Evaluation(
        MonthResult result,
        List<RowTally.Share> rows,
        List<Message> unused,
        List<Notice> notices,
        long mismatches,
        List<Standing> live) {
    static Evaluation of(
            Path folder, @Nullable Path programFolder, YearMonth month, @Nullable AsOf asOf, WorkspaceReports reader) {
        NeededOptions needed = new NeededOptions(
                () -> programFolder == null ? ProgramFiles.shipped() : ProgramFiles.in(programFolder),
                new Contracts(List.of()));
        Workspace workspace = Workspace.read(folder, needed, reader.options());
        Market market = asOf == null ? workspace.market() : workspace.market().asOf(asOf.date());
        List<LocalDate> dates = market.calendar().datesOf(month);
        if (dates.isEmpty()) {
            throw new Refusal(Place.of("calendar.csv"), Message.of("exchange.no-sessions", month));
        }
        Horizon horizon = asOf == null ? Horizon.OVER : asOf.horizon(month, market.calendar());
        List<LocalDate> seen = dates.stream().filter(horizon::sees).toList();

        // The second core would otherwise idle while the programs are read and the parser starts.
        ForkJoinTask<Exchange> resolved =
                ForkJoinPool.commonPool().submit(() -> exchange(workspace, market, programFolder, seen));
        Map<String, List<TapeSource>> sources = reader.read(folder, workspace);
        Exchange exchange = resolved.join();
        Map<String, TapeReports> reports = new TreeMap<>();
        exchange.firms().forEach(firm -> reports.put(firm, new TapeReports(List.of(), market)));
        sources.forEach((firm, tapes) -> reports.put(firm, new TapeReports(tapes, market)));
        Function<String, Reports> read = firm -> {
            Reports whole = Objects.requireNonNull(reports.get(firm));
            return asOf == null ? whole : asOf.limit(whole);
        };
        List<FirmDay> days = new ArrayList<>();
        List<DayMatches> matches = new ArrayList<>();
        for (LocalDate date : seen) {
            reports.forEach((firm, own) -> {
                if (!own.sourcesOf(date).isEmpty()) {
                    days.add(new Replay(read.apply(firm), reader.limits().liveOrders())
                            .measure(firm, date, exchange.duties(firm, date)));
                }
            });
            matches.add(SideFiles.match(
                    exchange, date, participant -> read.apply(participant.firm()), source -> false, reader.scratch()));
        }

        ForkJoinTask<MonthResult> result =
                ForkJoinPool.commonPool().submit(() -> MonthResult.of(exchange, month, horizon, days, matches));
        Notices notices = new Notices();
        workspace.notices().forEach(notices::add);
        days.forEach(day -> day.warnings().forEach(notices::add));
        RowTally tally = new RowTally(date -> exchange);
        sources.forEach((firm, tapes) -> account(
                firm,
                tapes,
                Objects.requireNonNull(reports.get(firm)),
                new Ledger(month, horizon, market, tally, notices)));
        tally.notices().forEach(notices::add);
        LookAlikes.inContractList(exchange, exchange.participants(), seen)
                .forEach(what -> notices.add(Notice.warning(what)));
        List<FileSummary> files = sources.values().stream()
                .flatMap(List::stream)
                .flatMap(source -> source.tape().files().stream())
                .toList();
        return new Evaluation(
                result.join(),
                tally.shares(),
                tally.unused(files),
                notices.list(),
                matches.stream().mapToLong(DayMatches::mismatchCount).sum(),
                asOf == null ? List.of() : asOf.standings(exchange, sources, reader));
    }

    private static Exchange exchange(
            Workspace workspace, Market market, @Nullable Path programFolder, List<LocalDate> dates) {
        Programs programs = programs(workspace, programFolder);
        Exchange exchange = new Exchange(
                market, programs, Enrolments.checked(workspace.participants(), List.of(), programs), List.of());
        exchange.participants()
                .forEach(participant ->
                        dates.forEach(date -> exchange.obligations().of(participant, date)));
        return exchange;
    }

    private record Ledger(YearMonth month, Horizon horizon, Market market, RowTally tally, Notices notices) {}

    private record Used(LocalDate date, Contract contract) {}

    private static void account(String firm, List<TapeSource> tapes, TapeReports reports, Ledger ledger) {
        Set<Used> used = new LinkedHashSet<>();
        for (TapeSource source : tapes) {
            Contents contents = source.tape().contents();
            contents.notices().forEach(ledger.notices()::add);
            for (RowCount count : contents.rows()) {
                if (ledger.horizon().sees(count.date())
                        && ledger.market().calendar().monthOf(count.date()).equals(ledger.month())) {
                    ledger.tally()
                            .add(firm, count, false)
                            .ifPresent(contract -> used.add(new Used(count.date(), contract)));
                } else {
                    ledger.tally().addOutside(count);
                }
            }
        }
        used.forEach(each -> reports.notices(each.date(), each.contract()).forEach(ledger.notices()::add));
    }

    /** A version in the folder takes the place of the bundled one, from its own date if it has one. */
    private static Programs programs(Workspace workspace, @Nullable Path folder) {
        Set<String> used = new TreeSet<>();
        workspace.participants().forEach(placed -> used.add(placed.value().program()));
        List<ProgramVersion> versions = new ArrayList<>(ProgramFiles.shipped(used));
        for (ProgramVersion own : folder == null ? List.<ProgramVersion>of() : ProgramFiles.in(folder)) {
            versions.removeIf(
                    shipped -> shipped.program().id().equals(own.program().id())
                            && shipped.effectiveFrom() == null
                            && own.effectiveFrom() == null);
            versions.add(own);
        }
        return new Programs(versions);
    }
}
