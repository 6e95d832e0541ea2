package org.kvant.store.upload;

import com.fasterxml.jackson.core.type.TypeReference;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.kvant.market.DateSpan;
import org.kvant.store.Database;
import org.kvant.store.Json;
import org.kvant.table.ColumnMapping;
import org.kvant.table.TablePreview;
import org.kvant.text.Message;

public final class UploadStore {
    private static final RowMapper<Upload> UPLOAD = ConstructorMapper.of(Upload.class);
    private static final TypeReference<List<ColumnMapping>> MAPPINGS = new TypeReference<>() {};
    private static final String SELECT = """
            SELECT id, firm, from_exchange, complete, name, sha256, bytes, stored_bytes, status, error, replaces,
                   uploaded_at, uploaded_by
            FROM uploads
            """;

    private final Database database;

    public UploadStore(Database database) {
        this.database = database;
    }

    /** Returns the id that it is given; its own is not read. */
    public long add(Upload upload, List<ColumnMapping> mappings) {
        return database.updateAndGet(sql -> sql.createQuery("""
                        INSERT INTO uploads (firm, from_exchange, complete, name, sha256, bytes, stored_bytes, status, replaces,
                                             uploaded_at, uploaded_by, mappings)
                        VALUES (:firm, :fromExchange, :complete, :name, :sha256, :bytes, :storedBytes, :status, :replaces,
                                :uploadedAt, :uploadedBy, :mappings)
                        RETURNING id""")
                .bindMethods(upload)
                .bind("mappings", Json.write(mappings))
                .mapTo(Long.class)
                .one());
    }

    /** Of an id that is known to be stored. */
    public Upload get(long id) {
        return find(id).orElseThrow();
    }

    public Optional<Upload> find(long id) {
        return list("WHERE id = ?", id).stream().findFirst();
    }

    /** The same bytes from the same sender, unless they were rejected or withdrawn, or a job is about to withdraw them. */
    public Optional<Upload> withSameBytes(@Nullable String firm, boolean fromExchange, String sha256) {
        return list("""
                WHERE sha256 = ? AND from_exchange = ? AND status NOT IN ('REJECTED', 'WITHDRAWN') AND NOT EXISTS (
                    SELECT 1 FROM jobs JOIN uploads AS other ON other.id = jobs.upload
                    WHERE (kind = 'WITHDRAW_UPLOAD' AND other.id = uploads.id)
                       OR (kind = 'TAKE_UPLOAD' AND state != 'STOPPED' AND other.replaces = uploads.id))""", sha256, fromExchange).stream()
                .filter(upload -> Objects.equals(upload.firm(), firm))
                .findFirst();
    }

    /** Newest first; with no firm, everyone's. */
    public List<Upload> page(@Nullable String firm, int offset, int limit) {
        return firm == null
                ? list("ORDER BY id DESC LIMIT ? OFFSET ?", limit, offset)
                : list("WHERE firm = ? ORDER BY id DESC LIMIT ? OFFSET ?", firm, limit, offset);
    }

    public long count(@Nullable String firm) {
        return database.query(sql -> sql.select("SELECT count(*) FROM uploads WHERE :firm IS NULL OR firm = :firm")
                .bind("firm", firm)
                .mapTo(Long.class)
                .one());
    }

    /** Every firm's accepted uploads that reach the date, oldest first. */
    public List<Upload> accepted(LocalDate date) {
        return list(
                "WHERE status = 'ACCEPTED' AND id IN (SELECT upload FROM upload_dates WHERE date = ?) ORDER BY id",
                date);
    }

    public List<Upload> accepted() {
        return list("WHERE status = 'ACCEPTED' ORDER BY id");
    }

    /** Those with rows on the date, and those in which the readers that accepted them found no row at all. */
    public List<Upload> withRowsOrNone(LocalDate date) {
        return list("""
                WHERE status = 'ACCEPTED' AND (id IN (SELECT upload FROM upload_dates WHERE date = ? AND has_rows)
                                               OR id NOT IN (SELECT upload FROM upload_dates))
                ORDER BY id""", date);
    }

    /** The dates that the uploads speaking for a firm reach. A rejected one has dates only if it was once accepted. */
    public List<LocalDate> datesOf(String firm, DateSpan span) {
        return dates("""
                SELECT DISTINCT date FROM upload_dates CROSS JOIN uploads ON id = upload
                WHERE date BETWEEN ? AND ? AND status IN ('ACCEPTED', 'REJECTED') AND (firm = ? OR firm IS NULL)
                ORDER BY date""", span.first(), span.last(), firm);
    }

    public List<LocalDate> datesReached(long id) {
        return dates("SELECT date FROM upload_dates WHERE upload = ? ORDER BY date", id);
    }

    public List<LocalDate> datesWithRows(long id) {
        return dates("SELECT date FROM upload_dates WHERE upload = ? AND has_rows ORDER BY date", id);
    }

    /** A file that the firm sent twice takes its room once. */
    public long storedBytes(String firm) {
        return database.query(sql -> sql.select("""
                        SELECT coalesce(sum(stored_bytes), 0)
                        FROM (SELECT DISTINCT sha256, stored_bytes FROM uploads WHERE firm = ? AND NOT from_exchange)""", firm).mapTo(Long.class).one());
    }

    public List<ColumnMapping> mappings(long id) {
        return Json.read(text("SELECT mappings FROM uploads WHERE id = ?", id).orElseThrow(), MAPPINGS);
    }

    /** Present if the upload was rejected as a table that needs a column mapping. */
    public Optional<TablePreview> preview(long id) {
        return text("SELECT preview FROM uploads WHERE id = ?", id).map(json -> Json.read(json, TablePreview.class));
    }

    public void setPreview(long id, TablePreview preview) {
        database.update(sql -> sql.execute("UPDATE uploads SET preview = ? WHERE id = ?", Json.write(preview), id));
    }

    public void setStatus(long id, Upload.Status status, @Nullable Message error) {
        database.update(sql -> sql.createUpdate("UPDATE uploads SET status = :status, error = :error WHERE id = :id")
                .bind("status", status)
                .bindByType("error", error, Message.class)
                .bind("id", id)
                .execute());
    }

    /** Dates that it reached before are kept, for their results may still rest on it. */
    public void accept(long id, Collection<LocalDate> reached, Set<LocalDate> withRows) {
        database.update(sql -> {
            sql.execute("UPDATE uploads SET status = 'ACCEPTED', error = NULL WHERE id = ?", id);
            PreparedBatch batch = sql.prepareBatch("INSERT OR REPLACE INTO upload_dates VALUES (?, ?, ?)");
            reached.forEach(date -> batch.add(date, id, withRows.contains(date)));
            batch.execute();
        });
    }

    private List<Upload> list(String rest, Object... arguments) {
        return database.query(
                sql -> sql.select(SELECT + rest, arguments).map(UPLOAD).list());
    }

    private List<LocalDate> dates(String query, Object... arguments) {
        return database.query(
                sql -> sql.select(query, arguments).mapTo(LocalDate.class).list());
    }

    private Optional<String> text(String query, long id) {
        return database.query(sql -> sql.select(query, id).mapTo(String.class).findOne());
    }
}
