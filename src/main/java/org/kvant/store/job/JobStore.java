package org.kvant.store.job;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import org.kvant.store.Database;
import org.kvant.text.Message;

public final class JobStore {
    private static final RowMapper<Job> JOB = ConstructorMapper.of(Job.class);
    private static final String SELECT =
            "SELECT id, kind, firm, upload, heavy, state, starts, failures, error FROM jobs ";

    /** The exchange's files are worked on apart from the firms' jobs, so that they never wait for one. */
    private static final String OF_EXCHANGE =
            "(firm IS NULL OR EXISTS (SELECT 1 FROM uploads WHERE uploads.id = upload AND from_exchange))";

    private final Database database;

    public JobStore(Database database) {
        this.database = database;
    }

    /** Does nothing if the same job is already waiting, and takes the place of the same job stopped. */
    public void add(Job.Kind kind, @Nullable String firm, @Nullable Long upload, boolean heavy) {
        String same = "FROM jobs WHERE kind = :kind AND firm IS :firm AND upload IS :upload";
        List<String> statements = List.of(
                "DELETE " + same + " AND state = 'STOPPED'",
                "INSERT INTO jobs (kind, firm, upload, heavy) SELECT :kind, :firm, :upload, " + (heavy ? 1 : 0)
                        + " WHERE NOT EXISTS (SELECT 1 " + same + " AND state = 'WAITING')");
        database.update(sql -> statements.forEach(statement -> sql.createUpdate(statement)
                .bind("kind", kind)
                .bind("firm", firm)
                .bind("upload", upload)
                .execute()));
    }

    /** Oldest first. */
    public List<Job> all() {
        return database.query(sql -> sql.select(SELECT + "ORDER BY id").map(JOB).list());
    }

    public boolean anyActive() {
        return database.query(sql -> sql.select("SELECT EXISTS (SELECT 1 FROM jobs WHERE state != 'STOPPED')")
                .mapTo(Boolean.class)
                .one());
    }

    /** The oldest of the firms' jobs that is due, whose firm has none running, and that is not one heavy job too many. */
    public Optional<Job> nextOfFirms(long nowMillis, int mostHeavy) {
        String query = """
                WITH running AS (SELECT firm, heavy FROM jobs WHERE state = 'RUNNING' AND NOT %s)
                %s WHERE state = 'WAITING' AND not_before <= ? AND NOT %s
                  AND firm NOT IN (SELECT firm FROM running)
                  AND (NOT heavy OR (SELECT count(*) FROM running WHERE heavy) < ?)
                ORDER BY id LIMIT 1""".formatted(OF_EXCHANGE, SELECT, OF_EXCHANGE);
        return database.query(
                sql -> sql.select(query, nowMillis, mostHeavy).map(JOB).findOne());
    }

    public Optional<Job> nextOfExchange(long nowMillis) {
        String query =
                SELECT + "WHERE state = 'WAITING' AND not_before <= ? AND " + OF_EXCHANGE + " ORDER BY id LIMIT 1";
        return database.query(sql -> sql.select(query, nowMillis).map(JOB).findOne());
    }

    public void start(long id) {
        update("UPDATE jobs SET state = 'RUNNING', starts = starts + 1 WHERE id = ?", id);
    }

    public void finish(long id) {
        update("DELETE FROM jobs WHERE id = ?", id);
    }

    public void fail(long id, Job.State next, long notBeforeMillis, Message error) {
        update(
                "UPDATE jobs SET state = ?, failures = failures + 1, not_before = ?, error = ? WHERE id = ?",
                next,
                notBeforeMillis,
                error,
                id);
    }

    public void retry(long id) {
        update("UPDATE jobs SET state = 'WAITING', starts = 0, failures = 0, not_before = 0 WHERE id = ?", id);
    }

    /** For a server's start: whatever was running has died with the last one. */
    public void requeueRunning() {
        update("UPDATE jobs SET state = 'WAITING', not_before = 0 WHERE state != 'STOPPED'");
    }

    private void update(String statement, Object... arguments) {
        database.update(sql -> sql.execute(statement, arguments));
    }
}
