package org.kvant.store.access;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.store.Database;

/** One-time links. The one with no user creates the first admin. */
public record LinkStore(Database database) {

    public record Link(@Nullable User user) {}

    public void add(String hash, @Nullable Long user, Instant expires) {
        database.update(sql -> sql.execute("INSERT INTO links VALUES (?, ?, ?)", hash, user, expires));
    }

    public Optional<Link> find(String hash, Instant now) {
        return database.query(sql -> sql.select(
                        "SELECT * FROM links LEFT JOIN users ON id = user_id WHERE hash = ? AND expires_at > ?",
                        hash,
                        now)
                .map((row, context) ->
                        new Link(row.getObject("user_id") == null ? null : UserStore.USER.map(row, context)))
                .findOne());
    }

    public void deleteOf(@Nullable Long user) {
        database.update(sql -> sql.execute("DELETE FROM links WHERE user_id IS ?", new Object[] {user}));
    }
}
