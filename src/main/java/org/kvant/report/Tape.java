package org.kvant.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.kvant.market.TradingCalendar;
import org.kvant.report.merge.Sessions;
import org.kvant.report.tape.IndexCodec;
import org.kvant.report.tape.Tally;
import org.kvant.report.tape.TapeIndex;
import org.kvant.report.tape.Track;
import org.kvant.report.tape.TrackKind;

/** A parsed file. It depends on no reference data, so it can be kept for as long as the file. It holds nothing open. */
public final class Tape {
    private final Path file;
    private final TapeIndex index;

    private final Map<Long, Tape> byDay = new ConcurrentHashMap<>();

    private record Counted(LocalDate date, String contract, String account, ReportKind kind) {}

    Tape(Path file, TapeIndex index) {
        this.file = file;
        this.index = index;
    }

    /** Empty if the file is missing, cut off or of another version: read the report again. */
    public static Optional<Tape> open(Path file) {
        return IndexCodec.read(file).map(index -> new Tape(file, index));
    }

    public Path file() {
        return file;
    }

    public TapeIndex index() {
        return index;
    }

    /** The part that can bear on a date. Opening a month's tape for one date then costs no more than a day's would. */
    public Tape on(LocalDate date, TradingCalendar calendar) {
        return byDay.computeIfAbsent(date.toEpochDay(), day -> {
            List<Track> tracks = index.tracks().stream()
                    .filter(track -> track.hasSession() || track.key().epochDay() == day)
                    .toList();
            return new Tape(file, new TapeIndex(index.files(), index.accounts(), tracks, index.remarks()));
        });
    }

    public Set<LocalDate> datesWithRows() {
        return index.tracks().stream().map(Track::date).collect(Collectors.toSet());
    }

    public Contents contents() {
        Map<Counted, RowCount> counts = new LinkedHashMap<>();
        for (Track track : index.tracks()) {
            // A clearing report only adds fees to trades that another file holds.
            for (Tally tally : track.kind() == TrackKind.CLEARING ? List.<Tally>of() : track.tallies()) {
                String account = index.accounts().get(tally.account());
                Counted key = new Counted(
                        track.date(), track.contract(), account, track.kind().report());
                RowCount before = counts.get(key);
                long rows = tally.rows() + (before == null ? 0 : before.rows());
                long notCounting = tally.notCounting() + (before == null ? 0 : before.notCounting());
                counts.put(key, new RowCount(key.date(), key.contract(), account, key.kind(), rows, notCounting));
            }
        }
        List<FileSummary> files = index.files().stream()
                .map(part -> new FileSummary(part.name(), part.format().title()))
                .toList();
        return new Contents(files, List.copyOf(counts.values()), index.remarks().notices());
    }

    /**
     * Every date whose results this tape can affect. An exchange session may go on in another file, so the days around
     * one are included; {@link TapeReports#sourcesOf} sees all the files and is exact.
     */
    public NavigableSet<LocalDate> dates(TradingCalendar calendar) {
        NavigableSet<LocalDate> dates = new TreeSet<>();
        NavigableSet<LocalDate> inSessions = new TreeSet<>();
        for (Track track : index.tracks()) {
            (track.hasSession() ? inSessions : dates).add(track.date());
        }
        for (LocalDate date : inSessions) {
            date.minusDays(Sessions.LONGEST_GAP_DAYS - 1)
                    .datesUntil(date.plusDays(Sessions.LONGEST_GAP_DAYS + 1))
                    .forEach(dates::add);
        }
        return dates;
    }
}
