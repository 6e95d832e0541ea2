package org.kvant.report;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kvant.input.Body;
import org.kvant.input.TextFile;
import org.kvant.report.fix.FixLog;
import org.kvant.report.forts.FortsOrders;
import org.kvant.report.forts.FortsTrades;
import org.kvant.report.plain.PlainReports;
import org.kvant.report.quik.QuikSaved;
import org.kvant.report.quik.QuikTables;
import org.kvant.report.stock.StockReport;
import org.kvant.table.KnownLayout;
import org.kvant.tape.TapeWriter;

/** The one list of formats. Of two that recognise a file, the earlier reads it. */
final class ReportFormats {
    private static final List<Entry> ALL = List.of(
            new Document(FixLog::isOne, FixLog::read),
            new Document(TextFile::isXml, StockReport::read),
            new Tabular(PlainReports::layout),
            new Tabular(FortsOrders::layout),
            new Tabular(FortsTrades::layout),
            new Tabular(QuikTables::layout),
            new Tabular(QuikSaved::layout));

    interface DocumentReader {
        void read(TextFile file, TapeWriter tape) throws IOException;
    }

    private sealed interface Entry {}

    private record Document(Predicate<TextFile> recognises, DocumentReader reader) implements Entry {}

    private record Tabular(Function<Body, Optional<KnownLayout>> layout) implements Entry {}

    private ReportFormats() {}

    static Optional<DocumentReader> readerOf(TextFile file) {
        return all(Document.class)
                .filter(format -> format.recognises().test(file))
                .map(Document::reader)
                .findFirst();
    }

    static Optional<KnownLayout> layoutOf(Body body) {
        return all(Tabular.class)
                .flatMap(format -> format.layout().apply(body).stream())
                .findFirst();
    }

    private static <T extends Entry> Stream<T> all(Class<T> kind) {
        return ALL.stream().filter(kind::isInstance).map(kind::cast);
    }
}
