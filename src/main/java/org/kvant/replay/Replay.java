package org.kvant.replay;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicLong;
import org.kvant.event.Reports;
import org.kvant.market.Contract;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Obligation;
import org.kvant.program.Participant;

/**
 * Measures a firm's reports.
 *
 * @param mostOrders the live orders that one book may hold before its log is refused
 */
public record Replay(Reports reports, int mostOrders) {
    /** A log with no row for so long may have been cut. */
    public static final long SUSPICIOUS_SILENCE_NANOS = 30 * 60 * MoscowTime.SECOND_NANOS;

    public FirmDay measure(String firm, LocalDate date, List<Duty> duties) {
        return measure(firm, date, duties, QuoteChange.NONE);
    }

    public FirmDay measure(String firm, LocalDate date, List<Duty> duties, QuoteChange change) {
        Map<String, List<ContractReplay.MeteredParticipant>> participants = new LinkedHashMap<>();
        for (Duty duty : duties) {
            metersByContract(duty, change)
                    .forEach((contract, meters) -> participants
                            .computeIfAbsent(contract, code -> new ArrayList<>())
                            .add(new ContractReplay.MeteredParticipant(duty.participant(), meters, null)));
        }
        List<ContractReplay.Result> passes = inParallel(List.copyOf(participants.values()));

        Warnings warnings = new Warnings();
        passes.forEach(pass -> pass.warnings().forEach(warnings::add));
        List<ParticipantDay> days = new ArrayList<>();
        for (Duty duty : duties) {
            List<Quoter.Result> quoters = passes.stream()
                    .flatMap(pass -> pass.quoters().stream())
                    .filter(quoter ->
                            quoter.participant().equals(duty.participant().id()))
                    .toList();
            warnOfCutLog(duty, quoters, warnings);
            days.add(day(duty, date, quoters));
        }
        return new FirmDay(firm, date, List.copyOf(days), warnings.list());
    }

    /** Replays one measurable obligation again, keeping when its time was lost as well as why. */
    public Trace trace(Participant participant, Obligation obligation) {
        Tracer tracer = new Tracer(obligation, reports);
        Meter meter = new Meter(obligation, QuoteChange.NONE, tracer);
        ContractReplay.run(
                List.of(new ContractReplay.MeteredParticipant(participant, List.of(meter), null)), reports, mostOrders);
        return tracer.trace();
    }

    /** A parallel stream would hand out the contracts in a few bundles, and leave a core idle while the last one runs. */
    private List<ContractReplay.Result> inParallel(List<List<ContractReplay.MeteredParticipant>> contracts) {
        List<ForkJoinTask<ContractReplay.Result>> passes = contracts.stream()
                .map(participants -> ForkJoinTask.adapt(() -> ContractReplay.run(participants, reports, mostOrders)))
                .toList();
        return ForkJoinTask.invokeAll(passes).stream().map(ForkJoinTask::join).toList();
    }

    private static Map<String, List<Meter>> metersByContract(Duty duty, QuoteChange change) {
        Map<String, List<Meter>> meters = new LinkedHashMap<>();
        for (Obligation obligation : duty.obligations()) {
            obligation
                    .known()
                    .ifPresent(terms -> meters.computeIfAbsent(terms.contract().code(), contract -> new ArrayList<>())
                            .add(new Meter(obligation, change, null)));
        }
        return meters;
    }

    private ParticipantDay day(Duty duty, LocalDate date, List<Quoter.Result> quoters) {
        List<String> accounts = duty.participant().accounts();
        boolean traded = !Collections.disjoint(accounts, reports.accountsWithTrades(date));
        return new ParticipantDay(
                duty.participant().id(),
                accounts,
                !Collections.disjoint(accounts, reports.accountsWithOrders(date))
                        || quoters.stream().anyMatch(Quoter.Result::ordersLeft),
                reports.reachNanos(date, accounts),
                !traded && quoters.stream().anyMatch(Quoter.Result::filled),
                quoters.stream()
                        .flatMap(quoter -> quoter.measurements().stream())
                        .toList(),
                traded ? turnovers(duty, date) : List.of());
    }

    private List<ParticipantDay.Turnover> turnovers(Duty duty, LocalDate date) {
        List<ParticipantDay.Turnover> turnovers = new ArrayList<>();
        for (Duty.Volume counted : duty.volumes()) {
            AtomicLong volume = new AtomicLong();
            for (Contract contract : counted.contracts()) {
                reports.trades(date, contract, trade -> {
                    if (trade.type().tradesCount()
                            && duty.participant().accounts().contains(trade.account())) {
                        volume.addAndGet(trade.quantity());
                    }
                });
            }
            if (volume.get() > 0) {
                turnovers.add(new ParticipantDay.Turnover(counted.instrument(), volume.get()));
            }
        }
        return List.copyOf(turnovers);
    }

    /** A log cut short matters: its last orders would be credited until midnight. */
    private static void warnOfCutLog(Duty duty, List<Quoter.Result> quoters, Warnings warnings) {
        Comparator<Quoter.Mark> byTime = Comparator.comparingLong(Quoter.Mark::timeNanos);
        Optional<Quoter.Mark> first = quoters.stream()
                .map(Quoter.Result::first)
                .filter(Objects::nonNull)
                .min(byTime);
        Optional<Quoter.Mark> last = quoters.stream()
                .map(Quoter.Result::last)
                .filter(Objects::nonNull)
                .max(byTime);
        if (first.isEmpty() || last.isEmpty()) {
            return;
        }
        long open = duty.obligations().stream()
                .mapToLong(Obligation::startNanos)
                .min()
                .orElseThrow();
        long close = duty.obligations().stream()
                .mapToLong(Obligation::endNanos)
                .max()
                .orElseThrow();
        if (first.get().timeNanos() > open + SUSPICIOUS_SILENCE_NANOS) {
            warnings.add(Warning.Kind.STARTS_LATE, first.get().origin());
        }
        if (last.get().timeNanos() < close - SUSPICIOUS_SILENCE_NANOS
                && quoters.stream().anyMatch(Quoter.Result::ordersLeft)) {
            warnings.add(Warning.Kind.STOPS_EARLY, last.get().origin());
        }
    }
}
