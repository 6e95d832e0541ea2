package org.kvant.input;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Turns the sheets of an XLSX file into tables of text, with dates and numbers in their plainest spelling. */
final class Workbook {
    /** All parts but the sheets are held in memory, and so is any one value. */
    private static final int MOST_PART_BYTES = 32 << 20;

    private static final int MOST_VALUE_BYTES = 1 << 20;
    private static final int EXACT_DIGITS = 15;
    private static final long DAY_MILLIS = 86_400_000;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|general");
    private static final Pattern DATE_LETTERS = Pattern.compile("[dyhs]");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss.SSS");

    private final String name;
    private final LocalDateTime dayZero;

    private Workbook(String name, boolean from1904) {
        this.name = name;
        dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    static void checkPart(String name, String part, InputStream content) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        int sinceTag = 0;
        for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
            size += count;
            for (int at = 0; at < count; at++) {
                sinceTag = buffer[at] == '<' ? 0 : sinceTag + 1;
            }
            if (sinceTag > MOST_VALUE_BYTES || (size > MOST_PART_BYTES && !part.startsWith("xl/worksheets/"))) {
                throw new Refusal(Place.of(name), Message.of("report.large-workbook"));
            }
        }
    }

    /** Returns the number of sheets read. Sheets of notes or sums are passed over, unless there is no other. */
    static int read(String name, Path file, Unpacker.Visitor visitor, Remarks remarks) throws IOException {
        int read = 0;
        Place full = null;
        Refusal firstUnknown = null;
        try (ReadableWorkbook book =
                parsing(name, () -> new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false)))) {
            Workbook workbook = new Workbook(name, book.isDate1904());
            List<Sheet> sheets = book.getSheets().toList();
            for (Sheet sheet : sheets) {
                String title = sheets.size() == 1 ? name : name + "/" + Cells.shown(Objects.toString(sheet.getName()));
                try (Stream<Row> stream = parsing(name, sheet::openStream)) {
                    Iterator<Row> rows = stream.iterator();
                    Table table = new Table(title, () -> workbook.next(rows), null);
                    Runnable work;
                    try {
                        work = table.sample().isEmpty() ? null : visitor.sheet(table);
                    } catch (Refusal unknown) {
                        firstUnknown = Objects.requireNonNullElse(firstUnknown, unknown);
                        remarks.add(Remark.OTHER_SHEET, Place.of(title));
                        continue;
                    }
                    if (work != null) {
                        work.run();
                        read++;
                        // An export may go on in the next sheet.
                        full = table.lastLine() == Table.SPREADSHEET_ROWS ? Place.of(title, table.lastLine()) : null;
                    }
                }
            }
        }
        if (full != null) {
            throw new Refusal(full, Message.of("report.full-sheet", Table.SPREADSHEET_ROWS));
        }
        if (read == 0 && firstUnknown != null) {
            throw firstUnknown;
        }
        return read;
    }

    private @Nullable Line next(Iterator<Row> rows) {
        Interruption.check();
        return parsing(name, rows::hasNext) ? parsing(name, () -> line(rows.next())) : null;
    }

    private Line line(Row row) {
        String[] cells = new String[row.getCellCount()];
        for (int at = 0; at < cells.length; at++) {
            cells[at] = row.getOptionalCell(at).map(this::text).orElse("");
        }
        return new Line(row.getRowNum(), cells, true);
    }

    private String text(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Cells.trimmed(cell.getType() == CellType.ERROR ? "#ERROR" : Objects.toString(cell.getValue(), ""));
        }
        if (Math.abs(number.scale()) > 40) {
            return number.toString();
        }
        if (isDate(cell)) {
            LocalDateTime moment = dayZero.plus(Math.round(number.doubleValue() * DAY_MILLIS), ChronoUnit.MILLIS);
            return (number.intValue() == 0 ? "" : moment.toLocalDate() + " ") + TIME.format(moment);
        }
        if (number.precision() - number.scale() > EXACT_DIGITS) {
            // A spreadsheet keeps 15 digits. This spelling makes the loss plain to whoever reads the cell.
            return String.format(Locale.ROOT, "%.14E", number);
        }
        String plain =
                number.round(new MathContext(EXACT_DIGITS)).stripTrailingZeros().toPlainString();
        // A fourth decimal keeps 1.234 from looking like a thousand.
        return plain.length() > 4 && plain.charAt(plain.length() - 4) == '.' ? plain + "0" : plain;
    }

    private static boolean isDate(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = cell.getDataFormatString();
        return (id >= 14 && id <= 22)
                || (id >= 45 && id <= 47)
                || (format != null
                        && DATE_LETTERS
                                .matcher(LITERALS.matcher(format.toLowerCase(Locale.ROOT))
                                        .replaceAll(""))
                                .find());
    }

    /** The library reports a malformed workbook with exceptions of many kinds. */
    private static <T> T parsing(String name, Callable<T> step) {
        try {
            return step.call();
        } catch (Exception e) {
            Interruption.check();
            throw new Refusal(Place.of(name), Message.of("report.damaged-workbook"));
        }
    }
}
