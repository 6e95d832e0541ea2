package org.kvant.tape.merge;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.kvant.market.Contract;
import org.kvant.market.Contracts;
import org.kvant.market.MoscowTime;
import org.kvant.market.TradingCalendar;
import org.kvant.tape.ReportKind;
import org.kvant.tape.Tally;
import org.kvant.tape.TapeIndex;
import org.kvant.tape.Track;
import org.kvant.tape.TrackKey;
import org.kvant.tape.TrackKind;

/** The tracks of a firm's tapes by date, with files and accounts numbered across all of them. Built from indexes alone. */
public final class Feeds {
    private final List<Feed.SourceFile> files = new ArrayList<>();
    private final List<String> accounts = new ArrayList<>();
    private final Map<String, Integer> accountNumbers = new HashMap<>();
    private final NavigableMap<LocalDate, List<Feed>> byDate = new TreeMap<>();
    private final Map<String, Long> lastOrderBySource = new HashMap<>();
    private final TradingCalendar calendar;
    private final TradingSessions sessions;

    public Feeds(List<TapeSource> sources, TradingCalendar calendar) {
        this.calendar = calendar;
        List<Feed> all = new ArrayList<>();
        for (TapeSource source : sources) {
            TapeIndex index = source.tape().index();
            int firstFile = files.size();
            for (TapeIndex.Part part : index.files()) {
                files.add(new Feed.SourceFile(
                        files.size(),
                        source.id(),
                        source.fromExchange(),
                        source.tape().file(),
                        part));
            }
            for (Track track : index.tracks()) {
                List<Feed.Admitted> admitted = admitted(source, track);
                if (!admitted.isEmpty()) {
                    Feed feed = new Feed(files.get(firstFile + track.file()), track, admitted);
                    byDate.computeIfAbsent(track.date(), date -> new ArrayList<>())
                            .add(feed);
                    all.add(feed);
                    noteLastOrder(feed);
                }
            }
        }
        sessions = new TradingSessions(all, calendar);
    }

    public List<Feed.SourceFile> files() {
        return files;
    }

    public List<String> accounts() {
        return accounts;
    }

    long lastOrderNanos(String source) {
        return lastOrderBySource.getOrDefault(source, 0L);
    }

    public NavigableSet<LocalDate> dates() {
        NavigableSet<LocalDate> dates = new TreeSet<>(byDate.keySet());
        for (LocalDate date : byDate.keySet()) {
            date.datesUntil(date.plusDays(TrackKey.LONGEST_GAP_DAYS + 1))
                    .filter(later -> !dates.contains(later) && !on(later).isEmpty())
                    .forEach(dates::add);
        }
        return dates;
    }

    /** The moments of the date at which a session ends another, in order. */
    public List<Long> clears(LocalDate date) {
        return sessions.clears(date);
    }

    /** The feeds that show an account to have reported the date. Orders that merely go on resting show nothing. */
    public List<Feed> reporting(LocalDate date) {
        boolean goesOn = sessions.carriedInto(date)
                .filter(session -> !session.lastDate().isBefore(date))
                .isPresent();
        return on(date).stream()
                .filter(feed -> goesOn || feed.reaches(MoscowTime.startOf(date)))
                .toList();
    }

    /** Every feed that the date's results depend on. */
    public List<Feed> bearingOn(LocalDate date) {
        List<Feed> feeds = read(date);
        // Later rows of a session are what shows that it was still going on.
        sessions.carriedInto(date).ifPresent(session -> feeds.addAll(ofSession(session, session.lastDate())));
        return feeds;
    }

    /** The feeds that are read for a date: for a table of orders, also the trades of its whole trading day. */
    public List<Feed> read(LocalDate date) {
        List<Feed> feeds = on(date);
        if (feeds.stream().anyMatch(feed -> feed.track().kind() == TrackKind.STATES)) {
            for (LocalDate other : calendar.datesOfTradingDay(date)) {
                byDate.getOrDefault(other, List.of()).stream()
                        .filter(feed ->
                                !other.equals(date) && feed.track().kind().report() == ReportKind.TRADES)
                        .forEach(feeds::add);
            }
        }
        return feeds;
    }

    /** The same, by long contract code. Codes that the contract list lacks are left out. */
    public Map<String, List<Feed>> byContract(LocalDate date, Contracts contracts) {
        Map<String, List<Feed>> feeds = new HashMap<>();
        for (Feed feed : read(date)) {
            Optional<Contract> contract =
                    contracts.resolve(feed.track().contract(), feed.track().date());
            if (contract.isPresent()) {
                feeds.computeIfAbsent(contract.get().code(), code -> new ArrayList<>())
                        .add(feed);
            }
        }
        return feeds;
    }

    /** A feed whose orders live otherwise on the date than they would by rows with sessions alone. */
    public Optional<Feed> livingByTradingDay(LocalDate date) {
        boolean cleared = !clears(date).isEmpty();
        return read(date).stream()
                .filter(feed -> feed.track().hasSession()
                        ? sessions.calendarDecides(date)
                        : feed.track().isOvernight()
                                || !feed.track().date().equals(date)
                                || (cleared && feed.track().kind().report() == ReportKind.ORDERS))
                .findFirst();
    }

    /** The date's feeds, after those of earlier dates whose orders live on into it. */
    private List<Feed> on(LocalDate date) {
        List<Feed> feeds = new ArrayList<>();
        sessions.carriedInto(date).ifPresent(session -> feeds.addAll(ofSession(session, date.minusDays(1))));
        for (List<Feed> earlier :
                byDate.subMap(date.minusDays(TrackKey.LONGEST_GAP_DAYS), date).values()) {
            for (Feed feed : earlier) {
                if (feed.track().isOvernight()
                        && feed.reaches(MoscowTime.startOf(date))
                        && !sessions.latestEnd(feed.accounts().get(0).tally().firstNanos())
                                .isBefore(date)) {
                    feeds.add(feed);
                }
            }
        }
        feeds.addAll(byDate.getOrDefault(date, List.of()));
        return feeds;
    }

    private List<Feed> ofSession(TradingSessions.Span session, LocalDate lastDate) {
        return byDate.subMap(session.firstDate(), true, lastDate, true).values().stream()
                .flatMap(List::stream)
                .filter(feed -> feed.track().key().session() == session.id
                        || feed.track().key().session() == TrackKey.ANY_SESSION)
                .toList();
    }

    private void noteLastOrder(Feed feed) {
        if (feed.track().kind().report() == ReportKind.ORDERS) {
            for (Feed.Admitted account : feed.accounts()) {
                String source = feed.file().source();
                lastOrderBySource.put(
                        source, Math.max(lastOrderNanos(source), account.tally().lastNanos()));
            }
        }
    }

    private List<Feed.Admitted> admitted(TapeSource source, Track track) {
        List<Feed.Admitted> admitted = new ArrayList<>(1);
        for (Tally tally : track.tallies()) {
            String account = source.tape().index().accounts().get(tally.account());
            if (track.kind() == TrackKind.CLEARING) {
                // Such a row shows only through a trade that has itself been admitted.
                admitted.add(new Feed.Admitted(0, tally));
            } else if (source.filter()
                    .admits(track.date(), account, track.kind().report())) {
                if (accountNumbers.putIfAbsent(account, accounts.size()) == null) {
                    accounts.add(account);
                }
                admitted.add(new Feed.Admitted(accountNumbers.getOrDefault(account, 0), tally));
            }
        }
        return admitted;
    }
}
