package org.kvant.store.trust;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.kvant.store.Database;
import org.kvant.store.Json;
import org.kvant.store.Packed;
import org.kvant.text.Message;
import org.kvant.trust.Doubt;
import org.kvant.trust.Review;
import org.kvant.trust.Ruling;

public final class RulingStore {
    private final Database database;

    /** What a close found. A stored form. */
    public record AtClose(Review review, List<Message> warnings) {}

    public RulingStore(Database database) {
        this.database = database;
    }

    /** Oldest first. */
    public List<Ruling> of(YearMonth month) {
        return database.query(sql -> sql.select("SELECT * FROM rulings WHERE month = ? ORDER BY id", month)
                .map(row -> new Ruling(
                        row.getColumn("id", Long.class),
                        month,
                        Json.read(row.getColumn("doubt", String.class), Doubt.class),
                        row.getColumn("set_aside", Boolean.class),
                        row.getColumn("reason", String.class),
                        row.getColumn("made_at", Instant.class),
                        row.getColumn("made_by", Message.class)))
                .list());
    }

    /** Its own id is not read. */
    public void add(Ruling ruling) {
        database.update(sql -> sql.execute(
                "INSERT INTO rulings VALUES (NULL, ?, ?, ?, ?, ?, ?)",
                ruling.month(),
                Json.write(ruling.doubt()),
                ruling.setAside(),
                ruling.reason(),
                ruling.madeAt(),
                ruling.madeBy()));
    }

    public void delete(long id) {
        database.update(sql -> sql.execute("DELETE FROM rulings WHERE id = ?", id));
    }

    /** Empty for an open month, and for one that the first release closed. */
    public Optional<AtClose> atClose(YearMonth month) {
        return database.query(sql -> sql.select("SELECT review FROM month_reviews WHERE month = ?", month)
                        .mapTo(byte[].class)
                        .findOne())
                .map(packed -> Packed.read(packed, AtClose.class));
    }

    public void keep(YearMonth month, AtClose found) {
        database.update(sql -> sql.execute("INSERT INTO month_reviews VALUES (?, ?)", month, Packed.write(found)));
    }
}
