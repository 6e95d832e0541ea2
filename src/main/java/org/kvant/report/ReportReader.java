package org.kvant.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.kvant.input.CsvLines;
import org.kvant.input.Interruption;
import org.kvant.input.OtherKind;
import org.kvant.input.ReadOptions;
import org.kvant.input.Table;
import org.kvant.input.Tail;
import org.kvant.input.TextFile;
import org.kvant.input.Unpacker;
import org.kvant.table.ColumnMapping;
import org.kvant.table.UnknownTable;
import org.kvant.tape.Tape;
import org.kvant.tape.TapeWriter;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Reads any report, telling its kind from its content. */
public final class ReportReader implements Unpacker.Visitor {
    /** The exchange's own names for the reports that are read. */
    private static final String REPORT_NAME =
            "(?is).*(/[fo]ordlog|/[fo]04(cl)?|sem0[23]|eqm06)[^/]*\\.(csv|txt|xml)(\\.gz)?";

    private final TapeWriter tape;
    private final ReportTables tables;

    private ReportReader(TapeWriter tape, List<ColumnMapping> mappings) {
        this.tape = tape;
        tables = new ReportTables(tape, mappings);
    }

    /**
     * Parses a file into a tape. If it fails, no tape and no scratch file is left. The stream is not closed.
     *
     * @param mappings the firm's own; of two that fit a table, the later one is used
     * @throws Refusal for any fault of the file, and {@link UnknownTable} if a mapping would mend it
     * @throws UncheckedIOException if the stream or our disk fails
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Tape read(
            String name, InputStream bytes, ReadOptions options, List<ColumnMapping> mappings, Path tapeFile) {
        try (TapeWriter tape = new TapeWriter(tapeFile, options.scratch())) {
            Unpacker.unpack(name, bytes, options, new ReportReader(tape, mappings), tape.uploadRemarks());
            return new Tape(tapeFile, tape.finish());
        } catch (IOException e) {
            Interruption.check();
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void text(TextFile file) throws IOException {
        Optional<ReportFormats.DocumentReader> document = ReportFormats.readerOf(file);
        if (document.isPresent()) {
            document.get().read(file, tape);
        } else if (file.isJson()) {
            throw new OtherKind(Place.of(file.name()), Message.of("report.json-is-no-report"));
        } else {
            sheet(CsvLines.table(file)).run();
        }
    }

    @Override
    public boolean expects(String entry) {
        return entry.matches(REPORT_NAME);
    }

    @Override
    public Runnable sheet(Table table) {
        Supplier<Tail> reading = tables.recognise(table);
        return () -> reading.get().end();
    }
}
