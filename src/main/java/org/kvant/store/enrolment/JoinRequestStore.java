package org.kvant.store.enrolment;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;
import org.kvant.store.Database;
import org.kvant.store.Json;

public record JoinRequestStore(Database database) {
    private static final RowMapper<JoinRequest> REQUEST = (row, context) -> new JoinRequest(
            row.getLong("id"),
            Json.read(row.getString("wish"), Enrolment.class),
            row.getString("note"),
            Instant.ofEpochMilli(row.getLong("sent_at")),
            JoinRequest.State.valueOf(row.getString("state")),
            row.getString("answer"));

    /** Of one firm, or of all: those that wait first, then the newest. */
    public List<JoinRequest> of(@Nullable String firm) {
        return database.query(sql -> sql.createQuery(
                        "SELECT * FROM applications WHERE :firm IS NULL OR firm = :firm ORDER BY state != 'WAITING', id DESC")
                .bind("firm", firm)
                .map(REQUEST)
                .list());
    }

    public Optional<JoinRequest> find(long id) {
        return database.query(sql -> sql.select("SELECT * FROM applications WHERE id = ?", id)
                .map(REQUEST)
                .findOne());
    }

    public long add(Enrolment wish, String note, Instant sentAt) {
        return database.updateAndGet(sql -> sql.select(
                        "INSERT INTO applications VALUES (NULL, ?, ?, ?, ?, 'WAITING', '') RETURNING id",
                        wish.participant().firm(),
                        Json.write(wish),
                        note,
                        sentAt)
                .mapTo(Long.class)
                .one());
    }

    public void settle(long id, JoinRequest.State state, String answer) {
        database.update(
                sql -> sql.execute("UPDATE applications SET state = ?, answer = ? WHERE id = ?", state, answer, id));
    }
}
