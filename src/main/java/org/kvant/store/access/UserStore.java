package org.kvant.store.access;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;
import org.kvant.store.Database;

public record UserStore(Database database) {
    static final RowMapper<User> USER = (row, context) -> new User(
            row.getLong("id"),
            row.getString("login"),
            row.getString("name"),
            row.getString("firm"),
            row.getString("password_hash") != null,
            row.getBoolean("disabled"),
            row.getBoolean("totp_required"),
            row.getString("totp_secret") != null,
            row.getBoolean("read_only"));

    public long add(String login, String name, @Nullable String firm) {
        return database.updateAndGet(sql -> sql.select(
                        "INSERT INTO users (login, name, firm) VALUES (?, ?, ?) RETURNING id", login, name, firm)
                .mapTo(Long.class)
                .one());
    }

    public Optional<User> find(long id) {
        return database.query(sql ->
                sql.select("SELECT * FROM users WHERE id = ?", id).map(USER).findOne());
    }

    public Optional<User> findByLogin(String login) {
        return database.query(sql -> sql.select("SELECT * FROM users WHERE login = ?", login)
                .map(USER)
                .findOne());
    }

    public List<User> all() {
        return database.query(sql ->
                sql.select("SELECT * FROM users ORDER BY login").map(USER).list());
    }

    public Optional<String> passwordHash(long id) {
        return database.query(sql -> sql.select("SELECT password_hash FROM users WHERE id = ?", id)
                .mapTo(String.class)
                .findOne());
    }

    public void setPasswordHash(long id, @Nullable String hash) {
        database.update(sql -> sql.execute("UPDATE users SET password_hash = ? WHERE id = ?", hash, id));
    }

    public void rename(long id, String name) {
        database.update(sql -> sql.execute("UPDATE users SET name = ? WHERE id = ?", name, id));
    }

    public void setDisabled(long id, boolean disabled) {
        database.update(sql -> sql.execute("UPDATE users SET disabled = ? WHERE id = ?", disabled, id));
    }

    public void setTotpRequired(long id, boolean required) {
        database.update(sql -> sql.execute("UPDATE users SET totp_required = ? WHERE id = ?", required, id));
    }

    public void setReadOnly(long id, boolean readOnly) {
        database.update(sql -> sql.execute("UPDATE users SET read_only = ? WHERE id = ?", readOnly, id));
    }
}
