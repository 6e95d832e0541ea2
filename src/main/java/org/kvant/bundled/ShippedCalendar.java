package org.kvant.bundled;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kvant.market.Session;
import org.kvant.market.TradingCalendar;

/** The derivatives market's calendar: 2026 as announced, and provisional dates after it. */
public final class ShippedCalendar {
    private static final LocalDate FIRST_PROVISIONAL = LocalDate.of(2027, 1, 1);
    /** By the exchange's preliminary data, and the New Year's weekend as in 2026. */
    private static final Set<LocalDate> PROVISIONALLY_CLOSED = Stream.of(
                    "2027-01-01", "2027-01-02", "2027-01-03", "2027-02-23", "2027-03-08", "2027-11-04")
            .map(LocalDate::parse)
            .collect(Collectors.toSet());
    /** Past the last date that is known, and further than any expiry that a program counts the days to. */
    private static final int YEARS_ASSUMED = 5;

    private ShippedCalendar() {}

    /** The exchange's own dates laid over the shipped ones. A date that it has set has no session unless one is given. */
    public static TradingCalendar under(NavigableSet<LocalDate> set, Map<LocalDate, Session> given) {
        Map<LocalDate, Session> sessions = sessions();
        sessions.keySet().removeAll(set);
        sessions.putAll(given);
        int lastYear = Math.max(
                        FIRST_PROVISIONAL.getYear(),
                        set.isEmpty() ? 0 : set.last().getYear())
                + YEARS_ASSUMED;
        Set<LocalDate> provisional = FIRST_PROVISIONAL
                .datesUntil(LocalDate.of(lastYear + 1, 1, 1))
                .filter(date -> !set.contains(date))
                .collect(Collectors.toSet());
        provisional.stream()
                .filter(date -> !PROVISIONALLY_CLOSED.contains(date))
                .forEach(date -> sessions.put(date, TradingCalendar.usualSession(date)));
        return new TradingCalendar(sessions, provisional);
    }

    /** The announced ones. */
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
