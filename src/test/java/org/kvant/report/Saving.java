package org.kvant.report;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Worksheet;

/** Saves a table of typed cells in one of the many ways that people do. */
final class Saving {
    private final Random random;
    private final String separator;
    private final boolean russian;
    private final boolean quoted;
    private final boolean upperCase;
    private final String padding;
    private final boolean plain;
    private final boolean inOrder;

    Saving(Random random) {
        this(random, false, false);
    }

    /** As plain text, which can be sent while it grows. */
    static Saving asLog(Random random, boolean inOrder) {
        return new Saving(random, true, inOrder);
    }

    private Saving(Random random, boolean plain, boolean inOrder) {
        this.plain = plain;
        this.inOrder = inOrder;
        this.random = random;
        separator = pick(",", ";", "\t");
        russian = random.nextBoolean();
        quoted = random.nextInt(4) == 0;
        upperCase = random.nextBoolean();
        padding = pick("", "", " ");
    }

    /** Empty headings give a table with none. */
    byte[] table(String headings, List<List<Object>> body) {
        List<List<Object>> rows = new ArrayList<>(body);
        switch (inOrder ? 2 : random.nextInt(3)) {
            case 0 -> Collections.reverse(rows);
            case 1 -> Collections.shuffle(rows, random);
            default -> rows.add(random.nextInt(rows.size() + 1), List.of());
        }
        if (!headings.isEmpty()) {
            rows.add(0, List.of((Object[]) headings.split(",")));
            if (random.nextBoolean()) {
                rows.addAll(0, List.of(List.of("Выгрузка за июнь"), List.of()));
            }
            if (!plain && random.nextInt(6) == 0) {
                return Packing.workbook(book -> fill(book.newWorksheet("Лист"), rows));
            }
        }
        return text(
                rows.stream()
                        .map(row -> row.stream().map(this::cell).collect(Collectors.joining(separator)))
                        .toList(),
                pick("UTF-8", "windows-1251", "UTF-16", "UTF-16LE"));
    }

    byte[] text(List<String> lines, String encoding) {
        String end = pick("\n", "\r\n", "\r");
        String mark = encoding.equals("UTF-8") ? pick("", "\uFEFF") : "";
        byte[] file = (mark + String.join(end, lines) + pick(end, "")).getBytes(Charset.forName(encoding));
        return switch (plain ? 3 : random.nextInt(6)) {
            case 0 -> Packing.gzip(file);
            case 1 -> Packing.zstd(file);
            case 2 -> Packing.zip(List.of(Packing.gzip(file)));
            default -> file;
        };
    }

    String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String cell(Object value) {
        String text = upperCase ? spelt(value).toUpperCase(Locale.ROOT) : spelt(value);
        return quoted || text.contains(separator) ? '"' + text + '"' : padding + text;
    }

    private String spelt(Object value) {
        if (value instanceof BigDecimal number) {
            return russian
                    ? String.format(Locale.US, "%,.4f", number)
                            .replace(',', '\u00a0')
                            .replace('.', ',')
                    : number.toPlainString();
        }
        if (value instanceof LocalDateTime time) {
            return time.format(
                    DateTimeFormatter.ofPattern(russian ? "dd.MM.yyyy H:mm:ss" : "yyyy-MM-dd'T'HH:mm:ss.SSS"));
        }
        if (value instanceof LocalDate date) {
            return russian ? date.format(DateTimeFormatter.ofPattern("dd.MM.yyyy")) : date.toString();
        }
        return value instanceof LocalTime time ? time.format(DateTimeFormatter.ISO_LOCAL_TIME) : value.toString();
    }

    private void fill(Worksheet sheet, List<List<Object>> rows) {
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                Object value = rows.get(row).get(column);
                if (value instanceof Number number) {
                    sheet.value(row, column, number.doubleValue());
                } else if (value instanceof LocalDateTime time) {
                    sheet.value(row, column, time);
                    sheet.style(row, column).format("dd.mm.yyyy hh:mm:ss").set();
                } else if (value instanceof LocalTime time) {
                    sheet.value(row, column, time.toSecondOfDay() / 86_400.0);
                    sheet.style(row, column).format("h:mm:ss").set();
                } else {
                    sheet.value(row, column, spelt(value));
                }
            }
        }
    }
}
