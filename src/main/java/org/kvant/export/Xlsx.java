package org.kvant.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.RoundingMode;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.kvant.text.Language;

/** A workbook with a sheet for each table. Text goes into string cells, which are never evaluated. */
public final class Xlsx {
    public static final String CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final int LONGEST_TEXT = 32_767;

    private Xlsx() {}

    public static byte[] write(List<ExportTable> tables, Language language) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Kvant", "1.0")) {
            for (ExportTable table : tables) {
                fill(workbook.newWorksheet(table.title().in(language)), table, language);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, ExportTable table, Language language) {
        for (int column = 0; column < table.headings().size(); column++) {
            sheet.value(0, column, table.headings().get(column).in(language));
            sheet.style(0, column).bold().fillColor("E9EDF2").set();
        }
        sheet.freezePane(0, 1);
        for (int row = 0; row < table.rows().size(); row++) {
            List<Cell> cells = table.rows().get(row);
            for (int column = 0; column < cells.size(); column++) {
                put(sheet, row + 1, column, cells.get(column), language);
            }
        }
    }

    private static void put(Worksheet sheet, int row, int column, Cell cell, Language language) {
        if (cell instanceof Cell.Text text) {
            String value = text.text().in(language);
            sheet.value(row, column, value.substring(0, Math.min(value.length(), LONGEST_TEXT)));
            // The text format keeps it inert even after someone edits the cell.
            sheet.style(row, column).format("@").set();
        } else if (cell instanceof Cell.Figure figure) {
            putFigure(sheet, row, column, figure);
        } else if (cell instanceof Cell.Day day) {
            sheet.value(row, column, day.date());
            sheet.style(row, column).format(dateFormat(language)).set();
        } else if (cell instanceof Cell.Moment moment) {
            sheet.value(row, column, moment.moscow());
            sheet.style(row, column).format(dateFormat(language) + " hh:mm:ss").set();
        }
    }

    private static void putFigure(Worksheet sheet, int row, int column, Cell.Figure figure) {
        switch (figure.style()) {
            case PLAIN -> sheet.value(row, column, figure.number());
            case MONEY -> {
                sheet.value(row, column, figure.number().setScale(2, RoundingMode.HALF_UP));
                sheet.style(row, column).format("#,##0.00").set();
            }
            case PERCENT -> {
                // Cut to what the format shows: a presence just short of 70% must not read as 70%.
                sheet.value(row, column, figure.number().setScale(6, RoundingMode.DOWN));
                sheet.style(row, column).format("0.00##%").set();
            }
        }
    }

    private static String dateFormat(Language language) {
        return language == Language.RU ? "dd.mm.yyyy" : "yyyy-mm-dd";
    }
}
