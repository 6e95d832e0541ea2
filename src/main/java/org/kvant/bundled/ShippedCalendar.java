package org.kvant.bundled;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.kvant.market.Session;

/** The derivatives market's calendar of 2026. */
public final class ShippedCalendar {
    private ShippedCalendar() {}

    public static Map<LocalDate, Session> sessions() {
        Map<LocalDate, Session> sessions = new TreeMap<>();
        try (InputStream file = Objects.requireNonNull(ShippedCalendar.class.getResourceAsStream("/calendar.csv"));
                CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(file)) {
            rows.forEach(row -> sessions.put(
                    LocalDate.parse(row.getField("date")),
                    Session.valueOf(row.getField("session").toUpperCase(Locale.ROOT))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return sessions;
    }
}
