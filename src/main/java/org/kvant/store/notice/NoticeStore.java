package org.kvant.store.notice;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import org.kvant.store.Database;
import org.kvant.text.Message;

public record NoticeStore(Database database) {
    static final RowMapper<Notice> NOTICE = ConstructorMapper.of(Notice.class);

    /** An entry of the audit log. */
    public record Deed(long id, @Nullable String firm, Message what) {}

    /** Its own id is not read. */
    public void add(long user, Notice notice, Collection<Channel> channels) {
        database.update(sql -> {
            long id = sql.createQuery("""
                            INSERT INTO notices (user_id, at, topic, key, cleared, text, path)
                            VALUES (:user, :at, :topic, :key, :cleared, :text, :path) RETURNING id""")
                    .bind("user", user)
                    .bindMethods(notice)
                    .mapTo(Long.class)
                    .one();
            channels.forEach(channel -> sql.execute("INSERT INTO unsent_notices VALUES (?, ?)", id, channel));
        });
    }

    /** Newest first. */
    public List<Notice> page(long user, int offset, int limit) {
        return database.query(sql -> sql.select(
                        "SELECT * FROM notices WHERE user_id = ? ORDER BY id DESC LIMIT ? OFFSET ?",
                        user,
                        limit,
                        offset)
                .map(NOTICE)
                .list());
    }

    public long count(long user) {
        return number("SELECT count(*) FROM notices WHERE user_id = ?", user);
    }

    public long countUnseen(long user) {
        return number("SELECT count(*) FROM notices WHERE user_id = ? AND NOT seen", user);
    }

    public void markSeen(long user, long throughId) {
        database.update(sql ->
                sql.execute("UPDATE notices SET seen = 1 WHERE user_id = ? AND id <= ? AND NOT seen", user, throughId));
    }

    public Set<String> incidents(long user) {
        return database.query(sql -> sql.select("SELECT key FROM incidents WHERE user_id = ?", user)
                .mapTo(String.class)
                .set());
    }

    /** False if it was open already. */
    public boolean openIncident(long user, String key, Instant at) {
        return database.updateAndGet(
                sql -> sql.execute("INSERT OR IGNORE INTO incidents VALUES (?, ?, ?)", user, key, at) > 0);
    }

    public boolean closeIncident(long user, String key) {
        return database.updateAndGet(
                sql -> sql.execute("DELETE FROM incidents WHERE user_id = ? AND key = ?", user, key) > 0);
    }

    public void forgetBefore(Instant moment) {
        database.update(sql -> {
            sql.execute("DELETE FROM notices WHERE at < ?", moment);
            sql.execute("DELETE FROM incidents WHERE opened_at < ?", moment);
        });
    }

    /** Those after the last one {@link #passed}, oldest first. */
    public List<Deed> newDeeds(int most) {
        return database.query(sql -> sql.select(
                        "SELECT id, firm, what FROM audit_log WHERE id > (SELECT audit_id FROM notice_cursor) ORDER BY id LIMIT ?",
                        most)
                .map(ConstructorMapper.of(Deed.class))
                .list());
    }

    public void passed(Deed deed) {
        database.update(sql -> sql.execute("UPDATE notice_cursor SET audit_id = ?", deed.id()));
    }

    private long number(String query, long user) {
        return database.query(sql -> sql.select(query, user).mapTo(Long.class).one());
    }
}
