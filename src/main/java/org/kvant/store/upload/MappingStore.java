package org.kvant.store.upload;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.store.Database;
import org.kvant.store.Json;
import org.kvant.table.ColumnMapping;

/** Saved column mappings. Those with no firm are the exchange's, for the files that admins send. */
public final class MappingStore {
    private final Database database;

    public record Saved(long id, String name, ColumnMapping mapping, Instant savedAt) {}

    public MappingStore(Database database) {
        this.database = database;
    }

    /** Oldest first. */
    public List<Saved> of(@Nullable String firm) {
        return database.query(sql -> sql.select("SELECT * FROM column_mappings WHERE firm IS :firm ORDER BY id")
                .bind("firm", firm)
                .map(row -> new Saved(
                        row.getColumn("id", Long.class),
                        row.getColumn("name", String.class),
                        Json.read(row.getColumn("mapping", String.class), ColumnMapping.class),
                        row.getColumn("saved_at", Instant.class)))
                .list());
    }

    public void add(@Nullable String firm, String name, ColumnMapping mapping, Instant at) {
        database.update(
                sql -> sql.createUpdate("INSERT INTO column_mappings VALUES (NULL, :firm, :name, :mapping, :at)")
                        .bind("firm", firm)
                        .bind("name", name)
                        .bind("mapping", Json.write(mapping))
                        .bind("at", at)
                        .execute());
    }

    public void delete(long id) {
        database.update(sql -> sql.execute("DELETE FROM column_mappings WHERE id = ?", id));
    }
}
