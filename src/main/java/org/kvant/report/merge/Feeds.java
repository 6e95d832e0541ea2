package org.kvant.report.merge;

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
import org.kvant.report.TapeSource;
import org.kvant.report.tape.Tally;
import org.kvant.report.tape.TapeIndex;
import org.kvant.report.tape.Track;
import org.kvant.report.tape.TrackKind;

/** The tracks of a firm's tapes by date, with files and accounts numbered across all of them. Built from indexes alone. */
public final class Feeds {
    private final List<Feed.SourceFile> files = new ArrayList<>();
    private final List<String> accounts = new ArrayList<>();
    private final Map<String, Integer> accountNumbers = new HashMap<>();
    private final NavigableMap<LocalDate, List<Feed>> byDate = new TreeMap<>();
    private final Sessions sessions;

    public Feeds(List<TapeSource> sources) {
        List<Feed> all = new ArrayList<>();
        for (TapeSource source : sources) {
            TapeIndex index = source.tape().index();
            int firstFile = files.size();
            for (TapeIndex.Part part : index.files()) {
                files.add(new Feed.SourceFile(
                        files.size(), source.id(), source.tape().file(), part));
            }
            for (Track track : index.tracks()) {
                List<Feed.Admitted> admitted = admitted(source, track);
                if (!admitted.isEmpty()) {
                    Feed feed = new Feed(files.get(firstFile + track.file()), track, admitted);
                    byDate.computeIfAbsent(track.date(), date -> new ArrayList<>())
                            .add(feed);
                    all.add(feed);
                }
            }
        }
        sessions = new Sessions(all);
    }

    public List<Feed.SourceFile> files() {
        return files;
    }

    public List<String> accounts() {
        return accounts;
    }

    public Sessions sessions() {
        return sessions;
    }

    public NavigableSet<LocalDate> dates() {
        NavigableSet<LocalDate> dates = new TreeSet<>(byDate.keySet());
        sessions.all()
                .forEach(span -> span.firstDate().datesUntil(span.lastDate()).forEach(dates::add));
        return dates;
    }

    /** The date's feeds, after those of the earlier dates of a session that is carried into it. */
    public List<Feed> on(LocalDate date) {
        List<Feed> feeds = new ArrayList<>();
        Optional<Sessions.Span> carried = sessions.carriedInto(date);
        if (carried.isPresent()) {
            feeds.addAll(ofSession(carried.get(), date.minusDays(1)));
        }
        feeds.addAll(byDate.getOrDefault(date, List.of()));
        return feeds;
    }

    /** The same, by long contract code. Codes that the contract list lacks are left out. */
    public Map<String, List<Feed>> byContract(LocalDate date, Contracts contracts) {
        Map<String, List<Feed>> feeds = new HashMap<>();
        for (Feed feed : on(date)) {
            Optional<Contract> contract =
                    contracts.resolve(feed.track().contract(), feed.track().date());
            if (contract.isPresent()) {
                feeds.computeIfAbsent(contract.get().code(), code -> new ArrayList<>())
                        .add(feed);
            }
        }
        return feeds;
    }

    public List<Feed> ofSession(Sessions.Span session, LocalDate lastDate) {
        return byDate.subMap(session.firstDate(), true, lastDate, true).values().stream()
                .flatMap(List::stream)
                .filter(feed -> feed.track().key().session() == session.id())
                .toList();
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
