package org.kvant.store.notice;

import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import org.kvant.store.Database;

public record OutboxStore(Database database) {
    private static final RowMapper<Letter> LETTER = ConstructorMapper.of(Letter.class);

    /** One user's mail, or webhook. */
    public record Route(long userId, Channel channel) {}

    /** Those with notices to send and no letter under way, so that an all-clear never overtakes its incident. */
    public List<Route> ready() {
        return database.query(
                sql -> sql.select("""
                        SELECT DISTINCT user_id, channel FROM unsent_notices JOIN notices ON id = notice
                        EXCEPT SELECT user_id, channel FROM outbox WHERE next_try IS NOT NULL""").map(ConstructorMapper.of(Route.class)).list());
    }

    /** Takes the oldest out of the route's unsent notices. */
    public List<Notice> takeUnsent(Route route, int most) {
        return database.updateAndGet(sql -> {
            List<Notice> notices = sql.select(
                            "SELECT notices.* FROM unsent_notices JOIN notices ON id = notice WHERE user_id = ? AND channel = ? ORDER BY id LIMIT ?",
                            route.userId(),
                            route.channel(),
                            most)
                    .map(NoticeStore.NOTICE)
                    .list();
            notices.forEach(notice -> sql.execute(
                    "DELETE FROM unsent_notices WHERE notice = ? AND channel = ?", notice.id(), route.channel()));
            return notices;
        });
    }

    public void add(Letter letter) {
        database.update(sql -> sql.createUpdate("""
                        INSERT INTO outbox
                        VALUES (:id, :userId, :channel, :address, :subject, :body, :madeAt, :tries, :nextTry, :error)""").bindMethods(letter).execute());
    }

    /** With no next try it is given up, and its text is dropped: it may hold a one-time link. */
    public void failed(Letter letter, @Nullable Instant nextTry, String error) {
        database.update(sql -> sql.createUpdate("""
                        UPDATE outbox SET tries = tries + 1, next_try = :next, error = :error, body = iif(:next IS NULL, '', body)
                        WHERE id = :id""")
                .bindByType("next", nextTry, Instant.class)
                .bind("error", error)
                .bind("id", letter.id())
                .execute());
    }

    public List<Letter> due(Instant now) {
        return list("WHERE next_try <= ? ORDER BY next_try", now);
    }

    public List<Letter> of(long user) {
        return list("WHERE user_id = ? ORDER BY made_at", user);
    }

    /** With it go the route's letters that were given up, for the route works again. */
    public void delivered(Letter letter) {
        database.update(sql -> sql.execute(
                "DELETE FROM outbox WHERE id = ? OR (user_id = ? AND channel = ? AND next_try IS NULL)",
                letter.id(),
                letter.userId(),
                letter.channel()));
    }

    public void clear(Route route) {
        database.update(sql ->
                sql.execute("DELETE FROM outbox WHERE user_id = ? AND channel = ?", route.userId(), route.channel()));
    }

    private List<Letter> list(String rest, Object argument) {
        return database.query(sql ->
                sql.select("SELECT * FROM outbox " + rest, argument).map(LETTER).list());
    }
}
