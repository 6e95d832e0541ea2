package org.kvant.store.today;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import org.kvant.store.Database;
import org.kvant.text.Message;

public record StreamStore(Database database) {
    private static final RowMapper<LogStream> STREAM = ConstructorMapper.of(LogStream.class);

    public LogStream add(String firm, String name, Instant at, @Nullable Long goesOnFrom) {
        return database.updateAndGet(sql -> sql.select(
                        "INSERT INTO streams (firm, name, opened_at, upload) VALUES (?, ?, ?, ?) RETURNING *",
                        firm,
                        name,
                        at,
                        goesOnFrom)
                .map(STREAM)
                .one());
    }

    public Optional<LogStream> latest(String firm, String name) {
        return list("WHERE firm = ? AND name = ? ORDER BY id DESC LIMIT 1", firm, name).stream()
                .findFirst();
    }

    /** The open ones, and those whose upload is not yet in the results. */
    public List<LogStream> current() {
        return list("""
                WHERE state = 'OPEN'
                OR id IN (SELECT streams.id FROM uploads JOIN streams ON upload = uploads.id WHERE status IN ('QUEUED', 'PROCESSING'))
                ORDER BY id""");
    }

    public List<LogStream> openedSince(Instant since) {
        return list("WHERE opened_at >= ? ORDER BY id", since);
    }

    public LogStream end(long id, LogStream.State state, long upload, @Nullable Message error) {
        return database.updateAndGet(sql -> sql.createQuery(
                        "UPDATE streams SET state = :state, upload = :upload, error = :error WHERE id = :id RETURNING *")
                .bind("state", state)
                .bind("upload", upload)
                .bindByType("error", error, Message.class)
                .bind("id", id)
                .map(STREAM)
                .one());
    }

    private List<LogStream> list(String rest, Object... arguments) {
        return database.query(sql -> sql.select("SELECT * FROM streams " + rest, arguments)
                .map(STREAM)
                .list());
    }
}
