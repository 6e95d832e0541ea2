package org.kvant.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.Pattern;
import org.kvant.text.Language;

/** CSV as a spreadsheet in the reader's language opens it: in Russian, with semicolons and decimal commas. */
public final class CsvExport {
    private static final String BYTE_ORDER_MARK = "\ufeff";
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n\\x00]|[\\s\\p{Z}]*[=+\\-@＝＋－＠]");
    // A spreadsheet in the other language splits at the other separator, and would find a formula after it.
    private static final Pattern FORMULA_WITHIN = Pattern.compile("([,;\\t\\r\\n][ \"]*)(?=[=+\\-@])");
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");

    private CsvExport() {}

    public static byte[] write(ExportTable table, Language language) {
        StringWriter text = new StringWriter().append(BYTE_ORDER_MARK);
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(language == Language.RU ? ';' : ',')
                .build(text)) {
            csv.writeRecord(table.headings().stream()
                    .map(heading -> inert(heading.in(language)))
                    .toList());
            for (List<Cell> row : table.rows()) {
                csv.writeRecord(row.stream().map(cell -> field(cell, language)).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** The text with an apostrophe before whatever a spreadsheet would run as a formula. */
    public static String inert(String text) {
        String safe = FORMULA_WITHIN.matcher(text).replaceAll("$1'");
        return FORMULA.matcher(safe).lookingAt() ? "'" + safe : safe;
    }

    private static String field(Cell cell, Language language) {
        if (cell instanceof Cell.Text text) {
            return inert(text.text().in(language));
        }
        if (cell instanceof Cell.Figure figure) {
            return language == Language.RU ? digits(figure).replace('.', ',') : digits(figure);
        }
        if (cell instanceof Cell.Day day) {
            return day.date().toString();
        }
        return cell instanceof Cell.Moment moment ? MOMENT.format(moment.moscow()) : "";
    }

    private static String digits(Cell.Figure figure) {
        return switch (figure.style()) {
            case PLAIN -> figure.number().stripTrailingZeros().toPlainString();
            case MONEY -> figure.number().setScale(2, RoundingMode.HALF_UP).toPlainString();
            case PERCENT ->
                figure.number()
                                .movePointRight(2)
                                .setScale(6, RoundingMode.DOWN)
                                .stripTrailingZeros()
                                .toPlainString()
                        + "%";
        };
    }
}
