package org.kvant.tape;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackSorterTest {
    private static final int ROWS = 6_000;

    @TempDir
    Path folder;

    /** Runs of 7 rows are too many to merge at once. */
    @ParameterizedTest
    @CsvSource({"shuffled,7", "shuffled,1000", "shuffled,10000", "reversed,7", "sorted,7"})
    void rowsComeOutWholeAndInOrder(String order, int runRows) {
        List<Long> times = new ArrayList<>(LongStream.range(0, ROWS).boxed().toList());
        if (order.equals("shuffled")) {
            Collections.shuffle(times, new Random(1));
        } else if (order.equals("reversed")) {
            Collections.reverse(times);
        }
        Path scratch = folder.resolve("scratch");
        try (BlockFile from = BlockFile.toWrite(folder.resolve("from"));
                BlockFile to = BlockFile.toWrite(folder.resolve("to"))) {
            TrackDraft draft = new TrackDraft();
            Batch batch = new Batch(new Numbering<>(), new Numbering<>(), new ArrayDeque<>());
            for (int at = 0; at < ROWS; at += 500) {
                times.subList(at, at + 500).forEach(time -> batch.add(TrackKind.EVENTS, "", row(time)));
                draft.add(batch.encode().segments.get(0), 0);
                draft.flush(from);
            }
            Extents sorted =
                    new TrackSorter(from, to, scratch, runRows).sort(draft.extents, TrackKind.EVENTS, draft.trend);
            RowByRow reader = new RowByRow(to, sorted);
            TapeRow read = new TapeRow();
            for (long time = 0; time < ROWS; time++) {
                assertThat(reader.next(read)).isTrue();
                assertThat(values(read)).isEqualTo(values(row(time)));
            }
            assertThat(reader.next(read)).isFalse();
        }
        assertThat(scratch.toFile().list()).isNullOrEmpty();
    }

    /** Numbers of every length and sign. */
    private static TapeRow row(long time) {
        Random random = new Random(time * 7919);
        TapeRow row = new TapeRow();
        row.timeNanos = time * 500;
        row.line = random.nextInt(Integer.MAX_VALUE);
        row.account = random.nextInt(200_000);
        row.orderId = random.nextLong() >> random.nextInt(64);
        row.price = random.nextLong() >> random.nextInt(64);
        row.quantity = Long.MAX_VALUE >> random.nextInt(64);
        row.number = random.nextBoolean() ? 0 : random.nextLong();
        row.fee = random.nextBoolean() ? 0 : random.nextInt();
        return row;
    }

    private static List<Long> values(TapeRow row) {
        return List.of(
                row.timeNanos, row.line, (long) row.account, row.orderId, row.price, row.quantity, row.number, row.fee);
    }
}
