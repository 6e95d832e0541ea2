package org.kvant.tape.merge;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kvant.input.Remark;
import org.kvant.input.Remarks;
import org.kvant.tape.ReportKind;
import org.kvant.tape.Tally;
import org.kvant.tape.TrackKind;

/** The feeds of one contract on one date. */
public final class ContractDay {
    private final List<Feed> events = new ArrayList<>();
    private final List<Feed> tables = new ArrayList<>();
    private final Map<LocalDate, List<Feed>> tradesByDate = new TreeMap<>();
    private final LocalDate date;

    public ContractDay(LocalDate date, List<Feed> feeds) {
        this.date = date;
        for (Feed feed : feeds) {
            TrackKind kind = feed.track().kind();
            if (kind.report() == ReportKind.TRADES) {
                tradesByDate
                        .computeIfAbsent(feed.track().date(), day -> new ArrayList<>())
                        .add(feed);
            } else {
                (kind.isLog() ? events : tables).add(feed);
            }
        }
    }

    /** Notes the order reports of different formats that cover the same account at the same time. */
    public void remarkOnMixedFormats(Remarks remarks) {
        List<Feed> all = new ArrayList<>(events);
        all.addAll(tables);
        overlappingOtherFormats(all).forEach(feed -> remarks.add(Remark.MIXED_FORMATS, feed.place()));
    }

    /** The logs that tell the same hours as a log of another format, perhaps with coarser or finer times. */
    public List<Feed> overlappingLogs() {
        return overlappingOtherFormats(events);
    }

    boolean hasCopies() {
        return events.stream().anyMatch(feed -> feed.track().kind() == TrackKind.COPIES);
    }

    boolean hasSessions() {
        return events.stream().anyMatch(feed -> feed.track().hasSession());
    }

    boolean mayHoldIcebergs() {
        return orders().stream()
                .map(feed -> feed.file().part().remarks())
                .anyMatch(remarks -> remarks.has(Remark.ICEBERG) || remarks.has(Remark.UNKNOWN_VISIBLE_PART));
    }

    List<Feed> orders() {
        List<Feed> orders = new ArrayList<>(events);
        orders.addAll(states());
        return orders;
    }

    /** The tables of orders, without the accounts for which a log tells the same hours more exactly. */
    List<Feed> states() {
        List<Feed> states = new ArrayList<>();
        for (Feed table : tables) {
            List<Feed.Admitted> accounts = table.accounts().stream()
                    .filter(account -> !overlaps(account, events))
                    .toList();
            if (!accounts.isEmpty()) {
                states.add(new Feed(table.file(), table.track(), accounts));
            }
        }
        return states;
    }

    List<Feed> trades() {
        return tradesByDate.getOrDefault(date, List.of());
    }

    /** Those of each other date of the trading day, which may have filled a table's orders. */
    List<List<Feed>> tradesOfOtherDates() {
        return tradesByDate.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(date))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static List<Feed> overlappingOtherFormats(List<Feed> feeds) {
        List<Feed> overlapping = new ArrayList<>();
        for (int at = 1; at < feeds.size(); at++) {
            Feed feed = feeds.get(at);
            List<Feed> others = feeds.subList(0, at).stream()
                    .filter(other -> !other.file()
                                    .part()
                                    .format()
                                    .equals(feed.file().part().format())
                            || other.track().kind().isLog()
                                    != feed.track().kind().isLog())
                    .toList();
            if (feed.accounts().stream().anyMatch(account -> overlaps(account, others))) {
                overlapping.add(feed);
            }
        }
        return overlapping;
    }

    private static boolean overlaps(Feed.Admitted account, List<Feed> feeds) {
        Tally own = account.tally();
        return feeds.stream()
                .flatMap(feed -> feed.accounts().stream())
                .filter(other -> other.number() == account.number())
                .anyMatch(other -> other.tally().firstNanos() <= own.lastNanos()
                        && own.firstNanos() <= other.tally().lastNanos());
    }
}
