package org.kvant.service.iss;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.kvant.input.Notice;
import org.kvant.input.ReadOptions;
import org.kvant.iss.IssMarket;
import org.kvant.iss.IssPage;
import org.kvant.iss.IssQueries;
import org.kvant.market.Contract;
import org.kvant.market.ContractCodes;
import org.kvant.market.ContractKind;
import org.kvant.market.Contracts;
import org.kvant.market.TradingCalendar;
import org.kvant.reference.ReferenceData;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.reference.FetchedRows;
import org.kvant.store.iss.IssStore;
import org.kvant.store.iss.IssStore.Progress;
import org.kvant.text.Message;
import org.kvant.text.Refusal;
import org.kvant.trust.MarketVolume;

/**
 * Fetches the prices and volumes of past trading dates, the oldest first. A date's progress is stored last, and the
 * steps before it can be repeated, so a fetch may be cut off anywhere.
 */
public record Histories(
        IssQueries iss,
        Exchanges exchanges,
        FetchedRows rows,
        FetchedVolumes volumes,
        IssStore store,
        ReadOptions options) {
    void catchUp(Needs needs, LocalDate today, Faults faults) {
        List<Progress> all = store.progress().stream().filter(needs::historyOf).toList();
        LocalDate first =
                all.stream().map(Progress::next).min(Comparator.naturalOrder()).orElse(today);
        TradingCalendar calendar = exchanges.current().market().calendar();
        for (LocalDate date : calendar.tradingDates(first, today.minusDays(1))) {
            // A closed month's last prices are those that the next month begins with.
            if (exchanges.isOpen(date)
                    || calendar.tradingDayOf(date.plusDays(1))
                            .filter(exchanges::isOpen)
                            .isPresent()) {
                read(
                        date,
                        all.stream().filter(each -> !each.next().isAfter(date)).toList(),
                        faults);
            }
        }
    }

    /** A date of which ISS has nothing is asked for again, until a later date has rows. */
    private void read(LocalDate date, List<Progress> due, Faults faults) {
        List<Progress> done = new ArrayList<>();
        List<MarketVolume> traded = new ArrayList<>();
        for (IssMarket market : IssMarket.values()) {
            faults.attempt(market, () -> {
                List<Progress> own =
                        due.stream().filter(each -> each.market() == market).toList();
                Map<Progress, IssQueries.History> found = fetch(market, date, own);
                traded.addAll(take(market, date, found));
                done.addAll(found.keySet());
            });
        }
        if (!done.isEmpty()) {
            takeVolumes(date, traded);
            store.advance(done, date.plusDays(1));
        }
    }

    /** A month that has been closed since they were read needs none. */
    private void takeVolumes(LocalDate date, List<MarketVolume> traded) {
        try {
            volumes.take(date, traded);
        } catch (Refusal refusal) {
            if (exchanges.isOpen(date)) {
                throw refusal;
            }
        }
    }

    /** Options are asked for by asset. The assets of another market share one reply. */
    private Map<Progress, IssQueries.History> fetch(IssMarket market, LocalDate date, List<Progress> due) {
        Map<Progress, IssQueries.History> found = new LinkedHashMap<>();
        if (market == IssMarket.OPTIONS) {
            Contracts known = exchanges.current().market().contracts();
            due.forEach(each -> known.ofAsset(each.asset()).stream()
                    .filter(contract -> contract.kind().isOption() && contract.tradesOn(date))
                    .findFirst()
                    .ifPresent(option -> found.put(each, iss.history(market, date, option.asset()))));
        } else if (!due.isEmpty()) {
            IssQueries.History whole = iss.history(market, date, null);
            due.forEach(each -> found.put(each, whole));
        }
        found.values().removeIf(history -> history.pages().isEmpty());
        return found;
    }

    /** Stores the prices, and gives the volumes. */
    private List<MarketVolume> take(IssMarket market, LocalDate date, Map<Progress, IssQueries.History> found) {
        if (found.isEmpty()) {
            return List.of();
        }
        Set<String> assets = found.keySet().stream().map(Progress::asset).collect(Collectors.toSet());
        List<IssPage> pages = found.values().stream()
                .flatMap(history -> history.pages().stream())
                .distinct()
                .toList();
        Replies replies = new Replies(market, assets, pages, options);
        String source = "history/" + market.path() + "?date=" + date;
        if (market == IssMarket.FUTURES) {
            addExpired(source, date, assets, found.values().iterator().next());
        }
        if (market != IssMarket.SHARES) {
            rows.take(source, replies.reference(exchanges.current()), date);
        }
        return exchanges.isOpen(date)
                ? replies.volumes(exchanges.current().market().contracts())
                : List.of();
    }

    /**
     * A future that expired before Kvant saw it listed. Without it the later ones would get wrong expiry numbers on the
     * dates when it traded. Its description lacks the price step, so that is taken from the asset's next future.
     */
    private void addExpired(String source, LocalDate date, Set<String> assets, IssQueries.History history) {
        Contracts known = exchanges.current().market().contracts();
        List<Contract> expired = new ArrayList<>();
        for (IssQueries.Traded row : history.contracts()) {
            String asset = row.asset().isEmpty() ? ContractCodes.asset(row.code()) : row.asset();
            // The history also has empty rows of futures that expired long ago.
            boolean current = ContractCodes.month(row.code())
                    .filter(month -> !month.isBefore(YearMonth.from(date)))
                    .isPresent();
            if (current
                    && assets.contains(Contracts.normalised(asset))
                    && known.byCode(row.code()).isEmpty()) {
                known.ofAsset(asset).stream()
                        .filter(other ->
                                other.kind() == ContractKind.FUTURE && !other.neverExpires() && other.tradesOn(date))
                        .min(Comparator.comparing(other -> Objects.requireNonNull(other.expiry())))
                        .ifPresent(next -> expired.add(new Contract(
                                row.code(),
                                next.asset(),
                                ContractKind.FUTURE,
                                iss.lastTradingDate(row),
                                next.tick(),
                                null,
                                null,
                                row.shortCode(),
                                List.of())));
            }
        }
        if (!expired.isEmpty()) {
            List<Notice> notices = List.of(Notice.warning(Message.of("fetch.expired")));
            rows.take(source, new ReferenceData(Map.of(), expired, List.of(), List.of(), notices), date);
        }
    }
}
