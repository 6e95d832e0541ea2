package org.kvant.store.reference;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;
import org.kvant.store.Database;
import org.kvant.store.Json;

public record ReferenceReceiptStore(Database database) {
    private static final RowMapper<Numbered> NUMBERED = (row, context) ->
            new Numbered(row.getLong("id"), Json.read(row.getString("receipt"), ReferenceReceipt.class));

    public record Numbered(long id, ReferenceReceipt receipt) {}

    public long add(ReferenceReceipt receipt) {
        return database.updateAndGet(
                sql -> sql.select("INSERT INTO reference_receipts VALUES (NULL, ?) RETURNING id", Json.write(receipt))
                        .mapTo(Long.class)
                        .one());
    }

    public Optional<Numbered> find(long id) {
        return database.query(sql -> sql.select("SELECT * FROM reference_receipts WHERE id = ?", id)
                .map(NUMBERED)
                .findOne());
    }

    /** Newest first. */
    public List<Numbered> page(int offset, int limit) {
        return database.query(
                sql -> sql.select("SELECT * FROM reference_receipts ORDER BY id DESC LIMIT ? OFFSET ?", limit, offset)
                        .map(NUMBERED)
                        .list());
    }

    public int count() {
        return database.query(sql -> sql.select("SELECT count(*) FROM reference_receipts")
                .mapTo(Integer.class)
                .one());
    }
}
