package org.kvant.tape;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.kvant.input.Notice;
import org.kvant.input.Remark;
import org.kvant.input.Remarks;
import org.kvant.market.TradingCalendar;

/** A parsed file. It depends on no reference data, so it can be kept for as long as the file. It holds nothing open. */
public final class Tape {
    private final Path file;
    private final TapeIndex index;

    private final Map<Window, Tape> byDay = new ConcurrentHashMap<>();

    private record Window(LocalDate date, List<LocalDate> tradingDay) {}

    private record Counted(int file, LocalDate date, String contract, String account, ReportKind kind) {}

    public Tape(Path file, TapeIndex index) {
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
        return byDay.computeIfAbsent(new Window(date, calendar.datesOfTradingDay(date)), window -> {
            List<Track> tracks = index.tracks().stream()
                    .filter(track -> track.outlivesItsDate()
                            || track.date().equals(date)
                            || (track.kind().report() == ReportKind.TRADES
                                    && window.tradingDay().contains(track.date())))
                    .toList();
            return new Tape(file, new TapeIndex(index.files(), index.accounts(), tracks, index.remarks()));
        });
    }

    /** The times of its first and last rows, of any date. */
    public LongSummaryStatistics times() {
        return index.tracks().stream()
                .flatMap(track -> track.tallies().stream())
                .flatMapToLong(tally -> LongStream.of(tally.firstNanos(), tally.lastNanos()))
                .summaryStatistics();
    }

    public Set<LocalDate> datesWithRows() {
        return index.tracks().stream().map(Track::date).collect(Collectors.toSet());
    }

    public List<FileSummary> files() {
        return index.files().stream()
                .map(part -> new FileSummary(
                        part.name(),
                        part.format().title(),
                        part.datedBySession(),
                        part.remarks().notices().stream()
                                .filter(Notice::rowsIgnored)
                                .toList(),
                        part.remarks().has(Remark.CLEARING_FEE)
                                || part.remarks().has(Remark.CANCELLED_TRADE)))
                .toList();
    }

    public Contents contents() {
        List<FileSummary> files = files();
        Remarks remarks = new Remarks();
        remarks.addAll(index.remarks(), 0);
        index.files().forEach(part -> remarks.addAll(part.remarks(), 0));
        Map<Counted, RowCount> counts = new LinkedHashMap<>();
        for (Track track : index.tracks()) {
            // A clearing report only adds fees to trades that another file holds.
            for (Tally tally : track.kind() == TrackKind.CLEARING ? List.<Tally>of() : track.tallies()) {
                String account = index.accounts().get(tally.account());
                Counted key = new Counted(
                        track.file(),
                        track.date(),
                        track.contract(),
                        account,
                        track.kind().report());
                RowCount before = counts.get(key);
                long rows = tally.rows() + (before == null ? 0 : before.rows());
                long notCounting = tally.notCounting() + (before == null ? 0 : before.notCounting());
                counts.put(
                        key,
                        new RowCount(
                                files.get(key.file()),
                                key.date(),
                                key.contract(),
                                account,
                                key.kind(),
                                rows,
                                notCounting));
            }
        }
        return new Contents(files, List.copyOf(counts.values()), remarks.notices());
    }

    /**
     * Every date whose results this tape can affect. A session may go on in another file, and a trade may fill an order of
     * its trading day, so the days around those are included; the merge sees all the files and is exact.
     */
    public NavigableSet<LocalDate> dates(TradingCalendar calendar) {
        NavigableSet<LocalDate> dates = new TreeSet<>();
        NavigableSet<LocalDate> inSessions = new TreeSet<>();
        for (Track track : index.tracks()) {
            (track.outlivesItsDate() ? inSessions : dates).add(track.date());
            if (track.kind().report() == ReportKind.TRADES) {
                dates.addAll(calendar.datesOfTradingDay(track.date()));
            }
        }
        for (LocalDate date : inSessions) {
            date.minusDays(TrackKey.LONGEST_GAP_DAYS - 1)
                    .datesUntil(date.plusDays(TrackKey.LONGEST_GAP_DAYS + 1))
                    .forEach(dates::add);
        }
        return dates;
    }
}
