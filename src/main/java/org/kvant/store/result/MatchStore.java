package org.kvant.store.result;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.kvant.replay.DayMatches;
import org.kvant.store.Database;
import org.kvant.store.Packed;

public final class MatchStore {
    private final Database database;

    public MatchStore(Database database) {
        this.database = database;
    }

    /** Both ends included, here and below. */
    public List<DayMatches> of(LocalDate first, LocalDate last) {
        return database.query(sql -> sql.select(
                        "SELECT matches FROM day_matches WHERE date BETWEEN ? AND ? ORDER BY date", first, last)
                .map((row, context) -> Packed.read(row.getBytes(1), DayMatches.class))
                .list());
    }

    public long revision(LocalDate first, LocalDate last) {
        return database.query(sql -> sql.select(
                        "SELECT coalesce(max(revision), 0) FROM day_matches WHERE date BETWEEN ? AND ?", first, last)
                .mapTo(Long.class)
                .one());
    }

    public Optional<DayMatches> of(LocalDate date) {
        return of(date, date).stream().findFirst();
    }

    public void save(DayMatches matches, long revision) {
        database.update(sql -> sql.execute(
                "INSERT OR REPLACE INTO day_matches VALUES (?, ?, ?)",
                matches.date(),
                revision,
                Packed.write(matches)));
    }
}
