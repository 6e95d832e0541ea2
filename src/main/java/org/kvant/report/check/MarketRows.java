package org.kvant.report.check;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kvant.input.Cells;
import org.kvant.input.Column;
import org.kvant.input.Headings;
import org.kvant.input.Moments;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Contracts;
import org.kvant.market.MoscowTime;
import org.kvant.replay.MarketTrades;
import org.kvant.table.Boards;
import org.kvant.text.Message;
import org.kvant.trust.MarketVolume;

/** One list of the market's daily volumes or anonymous trades, under ISS's names or plain ones. */
final class MarketRows {
    private final Contracts contracts;
    private final CheckSink sink;
    private final Column date;
    private final Column contract;
    private final Column board;
    private final Column volume;
    private final Column number;
    private final Column time;
    private final Column systemTime;
    private final Column price;
    private final Column quantity;
    private final boolean inLots;
    private final Map<LocalDate, MarketTrades.Period> periods = new HashMap<>();
    private final Map<LocalDate, Set<String>> traded = new HashMap<>();

    MarketRows(Headings headings, Contracts contracts, CheckSink sink) {
        this.contracts = contracts;
        this.sink = sink;
        date = headings.optional("TRADEDATE", "date");
        contract = headings.required("SECID", "contract");
        board = headings.optional("BOARDID");
        volume = headings.optional("VOLUME");
        number = headings.optional("TRADENO", "trade_id");
        time = headings.optional("TRADETIME", "time");
        systemTime = headings.optional("SYSTIME");
        price = headings.optional("PRICE");
        quantity = headings.optional("QUANTITY");
        inLots = headings.hasAll("TRADENO");
    }

    /** Under the plain names. A table with accounts is a firm's report, and no list of the market's. */
    static boolean fit(Headings headings) {
        return headings.hasAll("contract")
                && !headings.hasAll("account")
                && headings.find("volume", "trade_id").isPresent();
    }

    void read(Cells cells) {
        if (!Boards.counts(cells.text(board))) {
            sink.ignored();
        } else if (cells.has(number) || !volume.isPresent()) {
            trade(cells);
        } else {
            volume(cells);
        }
    }

    /** A list may be one page of many, so it speaks only for the time from its first trade to its last. */
    void finish() {
        periods.forEach(
                (day, period) -> traded.getOrDefault(day, Set.of()).forEach(code -> sink.covered(day, code, period)));
    }

    private void volume(Cells cells) {
        LocalDate day = cells.date(date);
        Optional<Contract> known = wanted(cells, day).filter(any -> cells.has(volume));
        known.ifPresentOrElse(
                found -> sink.volume(new MarketVolume(day, found.code(), cells.count(volume)), cells.place()),
                sink::ignored);
    }

    private void trade(Cells cells) {
        long nanos = cells.moment(time, () -> day(cells), MoscowTime.ZONE);
        LocalDate day = MoscowTime.date(nanos);
        Optional<Contract> known = wanted(cells, day);
        if (known.isEmpty()) {
            sink.ignored();
            return;
        }
        Contract found = known.get();
        long unit = inLots && found.kind() == ContractKind.SHARE
                ? found.sharesPerLot(day)
                        .orElseThrow(() -> cells.refusal(quantity, Message.of("report.no-lot", found.code(), day)))
                : 1;
        sink.trade(
                found.code(),
                new MarketTrades.Print(cells.id(number), nanos, cells.fixed(price), cells.quantity(quantity) * unit),
                cells.place());
        traded.computeIfAbsent(day, key -> new HashSet<>()).add(found.code());
        periods.merge(
                day,
                new MarketTrades.Period(nanos, nanos),
                (one, other) ->
                        new MarketTrades.Period(Math.min(one.firstNanos(), nanos), Math.max(one.lastNanos(), nanos)));
    }

    /** A weekend's trade may bear its trading day's date, so the system's own clock comes first. */
    private LocalDate day(Cells cells) {
        return cells.has(systemTime) && !Moments.lacksDate(cells.text(systemTime))
                ? MoscowTime.date(cells.moment(systemTime, () -> cells.date(date), MoscowTime.ZONE))
                : cells.date(date);
    }

    private Optional<Contract> wanted(Cells cells, LocalDate day) {
        return contracts.resolve(cells.code(contract), day).filter(any -> sink.wants(day, null));
    }
}
