package org.kvant.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kvant.input.CsvLines;
import org.kvant.input.Lines;
import org.kvant.input.OtherKind;
import org.kvant.input.ReadOptions;
import org.kvant.input.RowEnds;
import org.kvant.input.Table;
import org.kvant.input.Tail;
import org.kvant.input.TextFile;
import org.kvant.report.fix.FixLog;
import org.kvant.table.ColumnMapping;
import org.kvant.table.UnknownTable;
import org.kvant.tape.Tape;
import org.kvant.tape.TapeWriter;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/**
 * Reads a plain-text report while it is being written, each time only the rows that are new. Its start is read again
 * until it is long enough to settle how the file is read. After a {@link Refusal} it is of no further use.
 */
public final class GrowingReport implements AutoCloseable {
    private static final int STRETCH_BYTES = 1 << 20;

    private final String name;
    private final Path file;
    private final ReadOptions options;
    private final Supplier<List<ColumnMapping>> mappings;

    private TapeWriter tape;
    private RowEnds ends = new RowEnds(new byte[0]);
    private @Nullable Tail tail;
    private @Nullable Message unread;
    private long seenBytes;
    private long readBytes;
    private long readLines;
    private long drainedLines;
    private long repeatedLines;

    /** Takes new rows, on a tape that is lent for the call. */
    public interface Reader {
        /** The rows of the lines up to {@code repeatedLines} have been given before. */
        void take(Tape rows, long repeatedLines);
    }

    public GrowingReport(String name, Path file, ReadOptions options, Supplier<List<ColumnMapping>> mappings) {
        this.name = name;
        this.file = file;
        this.options = options;
        this.mappings = mappings;
        tape = newTape();
    }

    /** Reads the whole rows among the file's first bytes, or if it is complete, all of them. */
    public void read(long length, boolean complete) {
        if (length == seenBytes && !complete) {
            return;
        }
        int most = Math.max(STRETCH_BYTES, 4 * options.limits().lineBytes());
        try (RandomAccessFile source = new RandomAccessFile(file.toFile(), "r")) {
            for (boolean last = false; !last; ) {
                long from = tail == null ? 0 : readBytes;
                byte[] bytes = new byte[(int) Math.min(most, length - from)];
                source.seek(from);
                source.readFully(bytes);
                last = from + bytes.length == length;
                readStretch(bytes, last, last && complete);
            }
            seenBytes = length;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void drain(Reader reader) {
        if (tape.hasFile() && readLines > drainedLines) {
            long repeated = repeatedLines;
            drainedLines = readLines;
            repeatedLines = 0;
            tape.drain(rows -> reader.take(rows, repeated));
        }
    }

    /** Of the rows read so far. */
    public NavigableSet<LocalDate> dates() {
        return tape.dates();
    }

    /** Why no row is being read, if none is. */
    public @Nullable Message unread() {
        return unread;
    }

    /** How many bytes lie before the row that was refused. Empty if no good row does. */
    public OptionalLong bytesBefore(Refusal refusal) {
        Place place = refusal.place();
        long line = place == null || place.line() == 0 ? readLines + 1 : place.line();
        if (line <= 2 || (refusal instanceof UnknownTable && !tape.hasFile())) {
            return OptionalLong.empty();
        }
        try (InputStream text = Files.newInputStream(file)) {
            return OptionalLong.of(ends.startOf(line, text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        tape.close();
    }

    private void readStretch(byte[] bytes, boolean last, boolean complete) throws IOException {
        int lineBytes = options.limits().lineBytes();
        ends = tail == null ? new RowEnds(bytes) : ends;
        RowEnds.Whole whole = ends.whole(bytes);
        if (whole.bytes() < bytes.length && (complete || bytes.length - whole.bytes() > 2L * lineBytes)) {
            // No end of the row is to be waited for. If it is too long, the reader says so.
            whole = new RowEnds.Whole(bytes.length, whole.lines() + 1);
        }
        TextFile text = TextFile.ofGrowing(name, bytes, whole.bytes(), tail == null, lineBytes);
        if (tail == null) {
            readStart(text, whole, !last);
        } else if (whole.bytes() > 0) {
            Lines lines = text.lines();
            lines.moveTo(0, readLines);
            tail.read(lines);
            readBytes += whole.bytes();
            readLines += whole.lines();
        }
    }

    private void readStart(TextFile text, RowEnds.Whole whole, boolean fullStretch) {
        tape.close();
        tape = newTape();
        repeatedLines = drainedLines;
        unread = null;
        try {
            if (FixLog.isOne(text)) {
                tail = FixLog.growing(text, tape);
            } else if (text.isXml()) {
                tail = Tail.IGNORED;
                unread = Message.of("today.xml-at-finish");
            } else if (whole.bytes() > 0) {
                Table table = CsvLines.table(text);
                Tail rows =
                        new ReportTables(tape, mappings.get()).recognise(table).get();
                tail = fullStretch || table.hasFullSample() ? rows : null;
            }
        } catch (OtherKind notYet) {
            // Titles may stand before the headings, and a gateway's prose before its messages.
            if (whole.bytes() >= TextFile.HEAD_BYTES) {
                throw notYet;
            }
            unread = notYet.message();
        }
        readBytes = whole.bytes();
        readLines = whole.lines();
    }

    private TapeWriter newTape() {
        return new TapeWriter(options.scratch().resolve("growing.tape"), options.scratch());
    }
}
