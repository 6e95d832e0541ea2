package org.kvant.service.monthend.verify;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kvant.input.Correction;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Exchange;
import org.kvant.replay.DayMatches;
import org.kvant.replay.FirmDay;
import org.kvant.replay.Warning;
import org.kvant.reward.Horizon;
import org.kvant.reward.MonthResult;
import org.kvant.service.measure.FirmFiles;
import org.kvant.service.measure.Tapes;
import org.kvant.store.result.DayStore;
import org.kvant.store.result.MatchStore;
import org.kvant.store.result.MeasuredDay;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.tape.merge.TapeReports;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Measures a month that an earlier edition of the readers closed, and tells what their corrections change in it. */
public record EarlierReading(
        UploadStore uploads, DayStore days, MatchStore matches, Tapes tapes, int mostOrders, Path scratch) {
    /**
     * @param asClosed with the stored measurements in place of those that a correction has changed
     * @param today as the files are read now
     * @param corrections for each firm and date that differs, why
     */
    record Results(MonthResult asClosed, MonthResult today, List<Message> corrections) {}

    /** A firm's date both ways, with no measurements where it had no report. */
    private record Day(List<FirmDay> asClosed, List<FirmDay> today, FirmFiles files, List<Message> corrections) {}

    Results of(Exchange frozen, YearMonth month, int edition) {
        List<Day> all = new ArrayList<>();
        List<DayMatches> matchedThen = new ArrayList<>();
        List<DayMatches> matchedNow = new ArrayList<>();
        List<Message> rematched = new ArrayList<>();
        for (LocalDate date : frozen.market().calendar().datesOf(month)) {
            Map<String, Day> byFirm = new TreeMap<>();
            frozen.firms().forEach(firm -> byFirm.put(firm, day(frozen, firm, date, edition)));
            all.addAll(byFirm.values());
            Map<String, FirmFiles> files = new TreeMap<>();
            byFirm.forEach((firm, day) -> files.put(firm, day.files()));
            DayMatches now = FirmFiles.match(frozen, date, files, scratch);
            matchedNow.add(now);
            boolean corrected =
                    byFirm.values().stream().anyMatch(day -> !day.corrections().isEmpty());
            if (!corrected && isMatchedOtherwise(now)) {
                corrected = true;
                rematched.add(Message.of("verify.rematched", date));
            }
            matchedThen.addAll(corrected ? matches.of(date, date) : List.of(now));
        }
        return new Results(
                MonthResult.of(frozen, month, Horizon.OVER, gathered(all, Day::asClosed), matchedThen),
                MonthResult.of(frozen, month, Horizon.OVER, gathered(all, Day::today), matchedNow),
                Stream.concat(gathered(all, Day::corrections).stream(), rematched.stream())
                        .toList());
    }

    /** The first release let a firm's word lower the exchange's record, and paired only the first two reports of a trade. */
    private boolean isMatchedOtherwise(DayMatches now) {
        Function<DayMatches, Map<String, Long>> volumes = day -> day.matches().stream()
                .collect(Collectors.toMap(
                        match -> match.participant() + " " + match.basis(), DayMatches.Match::volume, Long::sum));
        return matches.of(now.date())
                .filter(then ->
                        then.versions().isEmpty() && !volumes.apply(then).equals(volumes.apply(now)))
                .isPresent();
    }

    private Day day(Exchange frozen, String firm, LocalDate date, int edition) {
        List<FirmDay> stored =
                days.of(firm, date, date).stream().map(MeasuredDay::day).toList();
        try {
            FirmFiles files = new FirmFiles(frozen, firm, date, uploadsOf(frozen, date, firm), tapes);
            List<Duty> duties = frozen.duties(firm, date);
            List<FirmDay> today = duties.isEmpty() || files.sources(duties).isEmpty()
                    ? List.of()
                    : List.of(files.measure(duties, mostOrders));
            boolean same = figures(stored).equals(figures(today));
            List<Message> corrections = same
                    ? List.of()
                    : corrections(files.reports(), date, today).entrySet().stream()
                            .filter(found -> found.getKey().isNewerThan(edition))
                            .map(found -> Message.of(
                                    "verify.corrected",
                                    firm,
                                    date,
                                    found.getValue().says(found.getKey().title())))
                            .toList();
            if (corrections.isEmpty() && files.mixed() && !same) {
                return new Day(stored, today, files, List.of(Message.of("verify.exchange-first", firm, date)));
            }
            return new Day(corrections.isEmpty() ? today : stored, today, files, corrections);
        } catch (Refusal refusal) {
            // The file was accepted once, and a change of its bytes would fail the check of its hash.
            Message why = Message.of("verify.now-refused", firm, date, refusal.message());
            return new Day(stored, stored, new FirmFiles(frozen, firm, date, List.of(), tapes), List.of(why));
        }
    }

    /** The earlier readers may have seen no row where today's do, so the date's own list of uploads is not enough. */
    private List<Upload> uploadsOf(Exchange frozen, LocalDate date, String firm) {
        Map<Long, Upload> byId = new TreeMap<>();
        days.uploads(firm, date).forEach(id -> byId.put(id, uploads.find(id).orElseThrow()));
        for (LocalDate near : frozen.market().calendar().datesOfTradingDay(date)) {
            uploads.withRowsOrNone(near).forEach(upload -> byId.put(upload.id(), upload));
        }
        return List.copyOf(byId.values());
    }

    private static Map<Correction, Place> corrections(TapeReports reports, LocalDate date, List<FirmDay> today) {
        Map<Correction, Place> found = new TreeMap<>(reports.corrections(date));
        for (Warning warning : gathered(today, FirmDay::warnings)) {
            if (warning.kind() == Warning.Kind.REPEATED_ORDER) {
                found.putIfAbsent(
                        Correction.REPEATED_ADD, warning.examples().get(0).place());
            }
        }
        return found;
    }

    /** All that money is calculated from. */
    private static List<String> figures(List<FirmDay> measured) {
        return gathered(measured, FirmDay::participants).stream()
                .flatMap(day -> Stream.concat(
                        day.turnovers().stream().map(turnover -> day.participant() + turnover),
                        day.measurements().stream()
                                .map(of -> day.participant() + of.basis() + " " + of.presentNanos() + " "
                                        + of.tightness() + of.trading())))
                .toList();
    }

    private static <T, R> List<R> gathered(List<T> items, Function<T, List<R>> part) {
        return items.stream().flatMap(item -> part.apply(item).stream()).toList();
    }
}
