package org.kvant.tape;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.kvant.input.TempFile;

/** Copies tracks from one file to another in order: by reversing, by sorting in memory, or by merging runs on disk. */
final class TrackSorter {
    static final int RUN_ROWS = 150_000;

    private static final int MOST_RUNS_AT_ONCE = 256;

    private final BlockFile from;
    private final BlockFile to;
    private final Path scratch;
    private final int runRows;
    private final List<TapeRow> pool = new ArrayList<>();

    private record Run(RowByRow reader, TapeRow row) {}

    TrackSorter(BlockFile from, BlockFile to, Path scratch, int runRows) {
        this.from = from;
        this.to = to;
        this.scratch = scratch;
        this.runRows = runRows;
    }

    Extents sort(Extents track, TrackKind kind, Trend trend) {
        if (!trend.falls) {
            return copy(track);
        }
        if (!trend.rises) {
            return reverse(track);
        }
        Comparator<TapeRow> order = Comparator.comparingLong(kind::sortKey);
        RowByRow reader = new RowByRow(from, track);
        List<TapeRow> rows = load(reader, runRows);
        if (rows.size() < runRows) {
            return writeSorted(rows, order, to);
        }
        try (TempFile runFile = TempFile.in(scratch);
                BlockFile spill = BlockFile.toWrite(runFile.path())) {
            List<Extents> runs = new ArrayList<>();
            for (; !rows.isEmpty(); rows = load(reader, runRows)) {
                runs.add(writeSorted(rows, order, spill));
            }
            while (runs.size() > MOST_RUNS_AT_ONCE) {
                List<Extents> oldest = runs.subList(0, MOST_RUNS_AT_ONCE);
                Extents merged = merge(spill, oldest, order, spill);
                oldest.clear();
                runs.add(merged);
            }
            return merge(spill, runs, order, to);
        }
    }

    private Extents copy(Extents track) {
        Extents copy = new Extents();
        for (int extent = 0; extent < track.count(); extent++) {
            byte[] bytes = new byte[track.length(extent)];
            from.read(track.offset(extent), bytes, 0, bytes.length);
            copy.add(to.append(bytes, bytes.length), bytes.length);
        }
        return copy;
    }

    private Extents reverse(Extents track) {
        Output output = new Output(to);
        for (int extent = track.count() - 1; extent >= 0; extent--) {
            List<TapeRow> rows = load(new RowByRow(from, track.only(extent)), Integer.MAX_VALUE);
            for (int at = rows.size() - 1; at >= 0; at--) {
                output.add(rows.get(at));
            }
        }
        return output.finish();
    }

    /** The rows stay valid until the next call. */
    private List<TapeRow> load(RowByRow reader, int most) {
        int count = 0;
        for (; count < most; count++) {
            if (count == pool.size()) {
                pool.add(new TapeRow());
            }
            if (!reader.next(pool.get(count))) {
                break;
            }
        }
        return new ArrayList<>(pool.subList(0, count));
    }

    private static Extents writeSorted(List<TapeRow> rows, Comparator<TapeRow> order, BlockFile target) {
        rows.sort(order);
        Output output = new Output(target);
        rows.forEach(output::add);
        return output.finish();
    }

    private static Extents merge(BlockFile source, List<Extents> runs, Comparator<TapeRow> order, BlockFile target) {
        PriorityQueue<Run> heads = new PriorityQueue<>(Comparator.comparing(Run::row, order));
        for (Extents extents : runs) {
            advance(new Run(new RowByRow(source, extents), new TapeRow()), heads);
        }
        Output output = new Output(target);
        while (!heads.isEmpty()) {
            Run run = heads.remove();
            output.add(run.row());
            advance(run, heads);
        }
        return output.finish();
    }

    private static void advance(Run run, PriorityQueue<Run> heads) {
        if (run.reader().next(run.row())) {
            heads.add(run);
        }
    }

    private static final class Output {
        private static final int EXTENT_ROWS = 16_384;

        private final BlockFile file;
        private final Extents extents = new Extents();
        private final TapeRows rows = new TapeRows();
        private final Blocks blocks = new Blocks();

        Output(BlockFile file) {
            this.file = file;
        }

        void add(TapeRow row) {
            rows.add(row);
            if (rows.size == EXTENT_ROWS) {
                flush();
            }
        }

        Extents finish() {
            if (rows.size > 0) {
                flush();
            }
            return extents;
        }

        private void flush() {
            blocks.length = 0;
            blocks.write(rows, 0, rows.size);
            extents.add(file.append(blocks.bytes, blocks.length), blocks.length);
            rows.size = 0;
        }
    }
}
