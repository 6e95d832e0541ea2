package org.kvant.store.result;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;
import org.kvant.replay.Audit;
import org.kvant.replay.FirmDay;
import org.kvant.store.Database;
import org.kvant.store.Packed;
import org.kvant.store.SpacedList;

public final class DayStore {
    private static final RowMapper<MeasuredDay> DAY = (row, context) -> {
        byte[] own = row.getBytes("own_measured");
        byte[] audits = row.getBytes("audits");
        return new MeasuredDay(
                Packed.read(row.getBytes("measured"), FirmDay.class),
                own == null ? null : Packed.read(own, FirmDay.class),
                audits == null ? List.of() : List.of(Packed.read(audits, Audit[].class)),
                ids(row.getString("uploads")),
                row.getString("fingerprint"));
    };

    private final Database database;

    /** Differs whenever one of a firm's days in a range has been written or deleted. */
    public record Stamp(String firm, long revision, int days, Instant measuredAt) {}

    public DayStore(Database database) {
        this.database = database;
    }

    /** Both ends included, here and below. */
    public List<MeasuredDay> of(String firm, LocalDate first, LocalDate last) {
        return database.query(sql -> sql.select("""
                        SELECT * FROM firm_days WHERE rowid IN
                            (SELECT rowid FROM firm_days WHERE date BETWEEN ? AND ? AND firm = ?)
                        ORDER BY date""", first, last, firm).map(DAY).list());
    }

    public List<Stamp> stamps(LocalDate first, LocalDate last) {
        return database.query(sql -> sql.select("""
                        SELECT firm, max(revision), count(*), max(measured_at) FROM firm_days
                        WHERE date BETWEEN ? AND ? GROUP BY firm ORDER BY firm""", first, last)
                .map((row, context) -> new Stamp(
                        row.getString(1), row.getLong(2), row.getInt(3), Instant.ofEpochMilli(row.getLong(4))))
                .list());
    }

    public Optional<String> fingerprint(String firm, LocalDate date) {
        return text("fingerprint", firm, date);
    }

    public List<Long> uploads(String firm, LocalDate date) {
        return text("uploads", firm, date).map(DayStore::ids).orElse(List.of());
    }

    /** The latest date of the firm that has been measured. */
    public Optional<LocalDate> lastDate(String firm) {
        return database.query(
                sql -> sql.select("SELECT date FROM firm_days WHERE firm = ? ORDER BY date DESC LIMIT 1", firm)
                        .mapTo(LocalDate.class)
                        .findOne());
    }

    public void save(MeasuredDay measured, long revision, Instant at) {
        FirmDay day = measured.day();
        database.update(sql -> sql.createUpdate("INSERT OR REPLACE INTO firm_days VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .bind(0, day.date().toString())
                .bind(1, day.firm())
                .bind(2, revision)
                .bind(3, at)
                .bind(4, measured.fingerprint())
                .bind(5, SpacedList.join(measured.uploads()))
                .bind(6, Packed.write(day))
                .bind(7, measured.own() == null ? null : Packed.write(measured.own()))
                .bind(8, Packed.write(measured.audits()))
                .execute());
    }

    public void delete(String firm, LocalDate date) {
        database.update(sql -> sql.execute("DELETE FROM firm_days WHERE date = ? AND firm = ?", date, firm));
    }

    private Optional<String> text(String column, String firm, LocalDate date) {
        return database.query(
                sql -> sql.select("SELECT " + column + " FROM firm_days WHERE date = ? AND firm = ?", date, firm)
                        .mapTo(String.class)
                        .findOne());
    }

    private static List<Long> ids(String words) {
        return SpacedList.split(words).stream().map(Long::valueOf).toList();
    }
}
