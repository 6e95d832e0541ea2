package org.kvant.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kvant.input.Body;
import org.kvant.input.Cells;
import org.kvant.input.Line;
import org.kvant.input.OtherKind;
import org.kvant.text.Message;

/** Describes a table for the person who will map it. */
public final class Previews {
    private static final int ROWS = 10;
    private static final int VALUES = 40;
    private static final int MOST_COLUMNS = 300;

    private Previews() {}

    public static TablePreview of(Body body, ColumnMapping guess) {
        return of(body, guess, Map.of());
    }

    /** Adds values that were met further down than the sample, by heading. */
    static TablePreview of(Body body, ColumnMapping guess, Map<String, String> further) {
        List<String> headings = body.headings().names();
        if (headings.size() > MOST_COLUMNS) {
            throw new OtherKind(body.headings().place(), Message.of("report.not-a-report"));
        }
        List<List<String>> rows = body.sample().stream()
                .map(Line::cells)
                .map(cells -> IntStream.range(0, headings.size())
                        .mapToObj(at -> at < cells.size() ? Cells.shown(cells.get(at)) : "")
                        .toList())
                .toList();
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (int at = 0; at < headings.size(); at++) {
            int column = at;
            Stream<String> seen = Stream.concat(
                    Stream.ofNullable(further.get(headings.get(at))),
                    rows.stream().map(row -> row.get(column)));
            values.put(
                    headings.get(at),
                    seen.filter(value -> !value.isEmpty())
                            .distinct()
                            .limit(VALUES)
                            .toList());
        }
        List<List<String>> first = new ArrayList<>(rows.subList(0, Math.min(ROWS, rows.size())));
        return new TablePreview(body.table().file(), fingerprint(body), headings, first, values, guess);
    }

    /** Order and trade numbers never come again, so the first rows tell one day's file from another's. */
    static String fingerprint(Body body) {
        StringBuilder rows = new StringBuilder();
        body.sample().forEach(line -> rows.append(line.cells()));
        return UUID.nameUUIDFromBytes(rows.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
