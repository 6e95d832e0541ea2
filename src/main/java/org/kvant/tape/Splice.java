package org.kvant.tape;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kvant.input.Remarks;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/**
 * Joins stretches of one upload or stream into a tape, in order and with only some of their rows. The index still tells
 * of all the rows, for sessions and overlaps are judged by it.
 */
public final class Splice implements AutoCloseable {
    private static final int MOST_TALLIES = 20_000;
    private static final int ROWS_AT_ONCE = 4_096;

    private final Path file;
    private final BlockFile target;
    private final Numbering<String> accounts = new Numbering<>();
    private final Map<Strand, Joined> strands = new LinkedHashMap<>();
    private final TapeRows rows = new TapeRows();
    private final Blocks blocks = new Blocks();
    private List<TapeIndex.Part> parts = List.of();
    private int[] kept = new int[0];
    private int tallies;
    private long rowCount;

    /** Chooses the rows to keep. */
    public interface Choice {
        boolean keeps(TapeRows rows, int at);
    }

    private record Strand(int file, TrackKey key) {}

    private static final class Joined {
        final Map<Integer, Tally> tallies = new LinkedHashMap<>(2);
        final Extents extents = new Extents();
        final Trend trend = new Trend();
    }

    public Splice(Path empty) {
        file = empty;
        target = BlockFile.toWrite(empty);
    }

    public void add(Tape stretch, Choice choice) {
        parts = stretch.index().files();
        int[] numbers =
                stretch.index().accounts().stream().mapToInt(accounts::number).toArray();
        try (BlockFile source = BlockFile.toRead(stretch.file())) {
            for (Track track : stretch.index().tracks()) {
                Joined joined = strands.computeIfAbsent(new Strand(track.file(), track.key()), key -> new Joined());
                tally(track, numbers, joined);
                TrackReader reader = new TrackReader(source, track.extents());
                while (reader.next(rows, ROWS_AT_ONCE)) {
                    choose(choice, numbers);
                    write(track.kind(), joined);
                }
            }
        }
    }

    public long rowCount() {
        return rowCount;
    }

    public Tape finish(Path scratch) {
        TrackSorter sorter = new TrackSorter(target, target, scratch, TrackSorter.RUN_ROWS);
        List<Track> tracks = new ArrayList<>();
        strands.forEach((strand, joined) -> tracks.add(new Track(
                strand.file(),
                strand.key(),
                List.copyOf(joined.tallies.values()),
                joined.trend.falls ? sorter.sort(joined.extents, strand.key().kind(), joined.trend) : joined.extents)));
        return new Tape(file, new TapeIndex(parts, accounts.values(), tracks, new Remarks()));
    }

    @Override
    public void close() {
        target.close();
    }

    private void tally(Track track, int[] numbers, Joined joined) {
        tallies -= joined.tallies.size();
        for (Tally more : track.tallies()) {
            joined.tallies
                    .computeIfAbsent(numbers[more.account], Tally::new)
                    .add(more.rows, more.notCounting, more.firstNanos, more.lastNanos);
        }
        tallies += joined.tallies.size();
        if (tallies > MOST_TALLIES) {
            throw new Refusal(Place.of(parts.get(track.file()).name()), Message.of("report.too-varied", MOST_TALLIES));
        }
    }

    private void choose(Choice choice, int[] numbers) {
        kept = kept.length < rows.size ? new int[rows.times().length] : kept;
        long[] rowAccounts = rows.accounts();
        int count = 0;
        for (int at = 0; at < rows.size; at++) {
            rowAccounts[at] = numbers.length == 0 ? 0 : numbers[(int) rowAccounts[at]];
            kept[count] = at;
            count += choice.keeps(rows, at) ? 1 : 0;
        }
        if (count < rows.size) {
            rows.keep(kept, count);
        }
    }

    private void write(TrackKind kind, Joined joined) {
        if (rows.size > 0) {
            joined.trend.add(kind, rows, 0, rows.size);
            blocks.length = 0;
            blocks.write(rows, 0, rows.size);
            joined.extents.add(target.append(blocks.bytes, blocks.length), blocks.length);
            rowCount += rows.size;
        }
    }
}
