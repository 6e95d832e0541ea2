package org.kvant.report.merge;

import java.util.ArrayList;
import java.util.List;
import org.kvant.report.input.Remark;
import org.kvant.report.input.Remarks;
import org.kvant.report.tape.Tally;
import org.kvant.report.tape.TrackKind;
import org.kvant.text.Place;

/** The feeds of one contract on one date. */
public final class ContractDay {
    private final List<Feed> events = new ArrayList<>();
    private final List<Feed> tables = new ArrayList<>();
    private final List<Feed> trades = new ArrayList<>();

    public ContractDay(List<Feed> feeds) {
        for (Feed feed : feeds) {
            TrackKind kind = feed.track().kind();
            (kind == TrackKind.EVENTS ? events : kind == TrackKind.STATES ? tables : trades).add(feed);
        }
    }

    /** Notes the order reports of different formats that cover the same account at the same time. */
    public void remarkOnMixedFormats(Remarks remarks) {
        List<Feed> all = new ArrayList<>(events);
        all.addAll(tables);
        for (int at = 0; at < all.size(); at++) {
            Feed feed = all.get(at);
            List<Feed> others = all.subList(0, at).stream()
                    .filter(other ->
                            other.file().part().format() != feed.file().part().format()
                                    || other.track().kind() != feed.track().kind())
                    .toList();
            if (feed.accounts().stream().anyMatch(account -> overlaps(account, others))) {
                remarks.add(Remark.MIXED_FORMATS, Place.of(feed.file().part().name()));
            }
        }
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
        return trades;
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
