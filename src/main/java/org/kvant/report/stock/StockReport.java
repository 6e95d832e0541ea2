package org.kvant.report.stock;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kvant.input.Cells;
import org.kvant.input.OtherKind;
import org.kvant.input.TextFile;
import org.kvant.input.XmlRecords;
import org.kvant.tape.Format;
import org.kvant.tape.TapeWriter;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Tells which report a MICEX_DOC holds, and hands its records to {@link StockRecords}. */
public final class StockReport implements XmlRecords.Visitor {
    private final String file;
    private final TapeWriter tape;
    private final StockRecords records;
    private @Nullable StockDocument format;

    private StockReport(String file, TapeWriter tape) {
        this.file = file;
        this.tape = tape;
        records = new StockRecords(tape);
    }

    public static void read(TextFile file, TapeWriter tape) throws IOException {
        StockReport report = new StockReport(file.name(), tape);
        if (file.start().stripLeading().matches("(?is)<(!doctype\\s+)?html.*")) {
            throw report.otherReport();
        }
        XmlRecords.read(file, StockRecords.ATTRIBUTES, report);
        if (report.format == null) {
            throw report.otherReport();
        }
    }

    @Override
    public void element(List<String> path, Cells cells) {
        String name = path.get(path.size() - 1);
        if (path.size() == 1 && !name.equals("MICEX_DOC")) {
            boolean reference = name.equals("DOCUMENT") || name.equals("RTSDATA");
            throw reference
                    ? new OtherKind(Place.of(file), Message.of("report.reference-is-no-report"))
                    : otherReport();
        }
        for (StockDocument known : StockDocument.values()) {
            if (name.startsWith(known.name()) && known != format) {
                begin(known);
            }
        }
        if (name.equals("RECORDS")) {
            if (format == null && path.stream().noneMatch(element -> element.matches("[A-Z]{3}\\d\\d.*"))) {
                records.formatOf(cells).ifPresent(this::begin);
            }
            if (format == null) {
                throw otherReport();
            }
            records.read(format, cells);
        }
    }

    private void begin(StockDocument known) {
        format = known;
        tape.beginFile(file, new Format(known.name().toLowerCase(Locale.ROOT)), false, false);
    }

    private Refusal otherReport() {
        return new OtherKind(Place.of(file), Message.of("report.other-xml"));
    }
}
