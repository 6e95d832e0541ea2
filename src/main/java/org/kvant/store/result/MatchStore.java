package org.kvant.store.result;

import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.kvant.replay.DayMatches;
import org.kvant.store.Database;
import org.kvant.store.Packed;

public final class MatchStore {
    private final Database database;

    /** Each upload of a night reads what the one before it wrote, which among 100 firms is 100,000 matches. */
    private volatile SoftReference<Unpacked> latest = new SoftReference<>(null);

    private record Unpacked(ByteBuffer packed, DayMatches matches) {}

    public MatchStore(Database database) {
        this.database = database;
    }

    /** Both ends included, here and below. */
    public List<DayMatches> of(LocalDate first, LocalDate last) {
        return database.query(sql -> sql.select(
                        "SELECT matches FROM day_matches WHERE date BETWEEN ? AND ? ORDER BY date", first, last)
                .map((row, context) -> unpack(row.getBytes(1)))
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
        byte[] packed = Packed.write(matches);
        database.update(sql ->
                sql.execute("INSERT OR REPLACE INTO day_matches VALUES (?, ?, ?)", matches.date(), revision, packed));
        latest = new SoftReference<>(new Unpacked(ByteBuffer.wrap(packed), matches));
    }

    private DayMatches unpack(byte[] packed) {
        Unpacked known = latest.get();
        return known != null && known.packed().equals(ByteBuffer.wrap(packed))
                ? known.matches()
                : Packed.read(packed, DayMatches.class);
    }
}
