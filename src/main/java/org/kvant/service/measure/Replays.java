package org.kvant.service.measure;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Exchange;
import org.kvant.replay.DayMatches;
import org.kvant.replay.FirmDay;
import org.kvant.replay.Replay;
import org.kvant.replay.TradeMatcher;
import org.kvant.report.TapeReports;
import org.kvant.reward.Horizon;
import org.kvant.reward.MonthResult;
import org.kvant.service.Core;
import org.kvant.store.result.DayStore;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;

/** Replays stored files and stores nothing: for charts, what-ifs, previews and checks. For services only. */
public record Replays(Core core, Tapes tapes) {
    /** The uploads that a firm's stored date was measured from. */
    public List<Upload> uploads(String firm, LocalDate date) {
        UploadStore store = new UploadStore(core.database());
        return new DayStore(core.database())
                .uploads(firm, date).stream()
                        .map(id -> store.find(id).orElseThrow())
                        .toList();
    }

    public Replay of(Exchange exchange, String firm, LocalDate date) {
        return new Replay(
                reports(exchange, firm, date), core.settings().limits().liveOrders());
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
        for (LocalDate date : exchange.market().calendar().datesOf(month)) {
            for (String firm : narrowed.firms()) {
                List<Duty> duties = narrowed.duties(firm, date);
                if (!duties.isEmpty() && !uploads(firm, date).isEmpty()) {
                    days.add(of(exchange, firm, date).measure(firm, date, duties));
                }
            }
            matches.add(TradeMatcher.match(narrowed, date, firm -> reports(exchange, firm, date)));
        }
        return MonthResult.of(narrowed, month, horizon, days, matches);
    }

    private TapeReports reports(Exchange exchange, String firm, LocalDate date) {
        return new FirmFiles(exchange, firm, date, uploads(firm, date), tapes).reports();
    }
}
