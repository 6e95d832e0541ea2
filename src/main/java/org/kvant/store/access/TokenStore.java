package org.kvant.store.access;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;
import org.kvant.store.Database;

public record TokenStore(Database database) {
    private static final String SELECT = "SELECT t.*, u.login FROM tokens t LEFT JOIN users u ON u.id = t.made_by ";
    private static final RowMapper<Token> TOKEN = (row, context) -> new Token(
            row.getLong("id"),
            row.getString("name"),
            row.getString("firm"),
            row.getString("login"),
            Instant.ofEpochMilli(row.getLong("created_at")),
            row.getObject("used_at") == null ? null : Instant.ofEpochMilli(row.getLong("used_at")),
            row.getObject("expires_at") == null ? null : Instant.ofEpochMilli(row.getLong("expires_at")),
            row.getBoolean("metrics_only"));

    public void add(
            String hash,
            String name,
            @Nullable String firm,
            @Nullable Long madeBy,
            Instant now,
            @Nullable Instant expiresAt,
            boolean metricsOnly) {
        database.update(sql -> sql.execute(
                "INSERT INTO tokens (hash, name, firm, made_by, created_at, expires_at, metrics_only)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?)",
                hash,
                name,
                firm,
                madeBy,
                now,
                expiresAt,
                metricsOnly));
    }

    public Optional<Token> findByHash(String hash) {
        return database.query(
                sql -> sql.select(SELECT + "WHERE hash = ?", hash).map(TOKEN).findOne());
    }

    public void touch(long id, Instant now) {
        database.update(sql -> sql.execute("UPDATE tokens SET used_at = ? WHERE id = ?", now, id));
    }

    public List<Token> all() {
        return database.query(
                sql -> sql.select(SELECT + "ORDER BY t.id DESC").map(TOKEN).list());
    }

    public void delete(long id) {
        database.update(sql -> sql.execute("DELETE FROM tokens WHERE id = ?", id));
    }
}
