package org.kvant.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.kvant.report.fix.FixLog;
import org.kvant.report.input.Csv;
import org.kvant.report.input.Interruption;
import org.kvant.report.input.OtherKind;
import org.kvant.report.input.Table;
import org.kvant.report.input.TextFile;
import org.kvant.report.input.Unpacker;
import org.kvant.report.stock.StockReport;
import org.kvant.report.tape.TapeWriter;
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

    private ReportReader(TapeWriter tape, ReadOptions options) {
        this.tape = tape;
        tables = new ReportTables(tape, options.mappings());
    }

    /**
     * Parses a file into a tape. If it fails, no tape and no scratch file is left. The stream is not closed.
     *
     * @throws Refusal for any fault of the file, and {@link UnknownTable} if a mapping would mend it
     * @throws UncheckedIOException if the stream or our disk fails
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Tape read(String name, InputStream bytes, ReadOptions options, Path tapeFile) {
        try (TapeWriter tape = new TapeWriter(tapeFile, options.scratch())) {
            Unpacker.unpack(name, bytes, options, new ReportReader(tape, options), tape.uploadRemarks());
            return new Tape(tapeFile, tape.finish());
        } catch (IOException e) {
            Interruption.check();
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void text(TextFile file) throws IOException {
        if (FixLog.isOne(file)) {
            FixLog.read(file, tape);
        } else if (file.isXml()) {
            StockReport.read(file, tape);
        } else if (file.isJson()) {
            throw new OtherKind(Place.of(file.name()), Message.of("report.json-is-no-report"));
        } else {
            sheet(Csv.table(file)).run();
        }
    }

    @Override
    public boolean expects(String entry) {
        return entry.matches(REPORT_NAME);
    }

    @Override
    public Runnable sheet(Table table) {
        return tables.recognise(table);
    }
}
