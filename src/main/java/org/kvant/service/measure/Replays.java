package org.kvant.service.measure;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Exchange;
import org.kvant.program.Participant;
import org.kvant.replay.Audit;
import org.kvant.replay.DayMatches;
import org.kvant.replay.FirmDay;
import org.kvant.replay.Replay;
import org.kvant.reward.Horizon;
import org.kvant.reward.MonthResult;
import org.kvant.store.result.DayStore;
import org.kvant.store.result.MeasuredDay;
import org.kvant.store.trust.CheckStore;
import org.kvant.store.trust.RulingStore;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.trust.DoubtedRows;
import org.kvant.trust.Ruling;

/** Replays stored files and stores nothing: for charts, what-ifs, previews and checks. For services only. */
public record Replays(
        DayStore stored,
        UploadStore uploads,
        CheckStore checks,
        RulingStore rulings,
        Tapes tapes,
        int mostOrders,
        Path scratch) {
    /** The uploads that a firm's stored date was measured from. */
    public List<Upload> uploads(String firm, LocalDate date) {
        return stored.uploads(firm, date).stream().map(uploads::get).toList();
    }

    public Replay of(Exchange exchange, Participant participant, LocalDate date) {
        String firm = participant.firm();
        return new Replay(
                new FirmFiles(exchange, firm, date, uploads(firm, date), tapes).reports(participant), mostOrders);
    }

    /** A whole month measured anew under any exchange, such as one with a draft in force, for some of its programs. */
    public MonthResult month(Exchange exchange, YearMonth month, Horizon horizon, Predicate<String> programs) {
        Exchange narrowed = new Exchange(
                exchange.market(),
                exchange.programs(),
                exchange.participants().stream()
                        .filter(participant -> programs.test(participant.program()))
                        .toList(),
                exchange.excuses());
        List<FirmDay> days = new ArrayList<>();
        List<DayMatches> matches = new ArrayList<>();
        List<DoubtedRows> setAside = Ruling.rowsSetAside(rulings.of(month));
        for (LocalDate date : exchange.market().calendar().datesOf(month)) {
            Map<String, FirmFiles> byFirm = new HashMap<>();
            for (String firm : narrowed.firms()) {
                List<Duty> duties = narrowed.duties(firm, date);
                List<Upload> sent = uploads(firm, date);
                FirmFiles files = new FirmFiles(exchange, firm, date, sent, tapes);
                byFirm.put(firm, files);
                if (!duties.isEmpty() && !sent.isEmpty()) {
                    FirmDay day = files.measure(duties, mostOrders);
                    List<Audit> audits =
                            setAside.stream().anyMatch(rows -> rows.date().equals(date))
                                    ? files.audit(duties, day, checks, mostOrders)
                                    : List.of();
                    days.add(new MeasuredDay(day, null, audits, List.of(), "")
                            .without(setAside)
                            .day());
                }
            }
            matches.add(DoubtedRows.without(FirmFiles.match(narrowed, date, byFirm, scratch), setAside));
        }
        return MonthResult.of(narrowed, month, horizon, days, matches);
    }
}
