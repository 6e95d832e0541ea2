package org.kvant.store.access;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;
import org.kvant.store.Database;

public record SessionStore(Database database) {
    private static final String SELECT = "SELECT * FROM sessions JOIN users ON id = user_id ";
    private static final RowMapper<UserSession> SESSION = (row, context) -> new UserSession(
            row.getString("hash"),
            UserStore.USER.map(row, context),
            row.getBoolean("awaits_code"),
            row.getString("address"),
            Instant.ofEpochMilli(row.getLong("started_at")),
            Instant.ofEpochMilli(row.getLong("seen_at")));

    public void add(UserSession session) {
        database.update(sql -> sql.execute(
                "INSERT INTO sessions VALUES (?, ?, ?, ?, ?, ?)",
                session.hash(),
                session.user().id(),
                session.awaitsCode(),
                session.address(),
                session.startedAt(),
                session.seenAt()));
    }

    public Optional<UserSession> find(String hash) {
        return database.query(
                sql -> sql.select(SELECT + "WHERE hash = ?", hash).map(SESSION).findOne());
    }

    public void touch(String hash, Instant now) {
        database.update(sql -> sql.execute("UPDATE sessions SET seen_at = ? WHERE hash = ?", now, hash));
    }

    public void delete(String hash) {
        database.update(sql -> sql.execute("DELETE FROM sessions WHERE hash = ?", hash));
    }

    public List<UserSession> ofUser(long user) {
        return database.query(sql -> sql.select(SELECT + "WHERE user_id = ? ORDER BY started_at DESC", user)
                .map(SESSION)
                .list());
    }

    public void deleteOfUser(long user) {
        database.update(sql -> sql.execute("DELETE FROM sessions WHERE user_id = ?", user));
    }

    public void deleteOthers(UserSession kept) {
        database.update(sql -> sql.execute(
                "DELETE FROM sessions WHERE user_id = ? AND hash <> ?",
                kept.user().id(),
                kept.hash()));
    }

    public void deleteStartedBefore(Instant moment) {
        database.update(sql -> sql.execute("DELETE FROM sessions WHERE started_at < ?", moment));
    }
}
