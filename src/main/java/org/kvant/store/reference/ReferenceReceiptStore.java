package org.kvant.store.reference;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;
import org.kvant.store.Database;
import org.kvant.store.Json;
import org.kvant.store.Packed;
import org.kvant.text.Message;

public record ReferenceReceiptStore(Database database) {
    private static final Duration PREVIEW_KEPT = Duration.ofDays(30);
    private static final Duration ADDITIONS_KEPT = Duration.ofDays(90);
    private static final String SELECT =
            "SELECT id, receipt, state, patch IS NOT NULL AS patched FROM reference_receipts ";
    private static final String MATCHING = "WHERE instr(upper(receipt), upper(?)) > 0 ";
    private static final RowMapper<Numbered> NUMBERED = (row, context) -> new Numbered(
            row.getLong("id"),
            Json.read(row.getString("receipt"), ReferenceReceipt.class),
            State.valueOf(row.getString("state")),
            row.getBoolean("patched"));

    public enum State {
        PREVIEW,
        APPLIED,
        UNDONE;

        public Message label() {
            return Message.named("reference.state.", this);
        }
    }

    /** Earlier releases kept no patch. */
    public record Numbered(long id, ReferenceReceipt receipt, State state, boolean patched) {
        public boolean undoable() {
            return state == State.APPLIED && patched && receipt.added() + receipt.overwritten() > 0;
        }

        public String number() {
            return Long.toString(id);
        }
    }

    public long addPreview(ReferenceReceipt receipt, ReferencePatch patch) {
        byte[] packed = Packed.write(patch);
        return database.updateAndGet(sql -> sql.select(
                        "INSERT INTO reference_receipts VALUES (NULL, ?, 'PREVIEW', ?) RETURNING id",
                        Json.write(receipt),
                        packed)
                .mapTo(Long.class)
                .one());
    }

    public void update(long id, ReferenceReceipt receipt, State state) {
        database.update(sql -> sql.execute(
                "UPDATE reference_receipts SET receipt = ?, state = ? WHERE id = ?", Json.write(receipt), state, id));
    }

    /** False if there is no such preview. */
    public boolean deletePreview(long id) {
        return database.updateAndGet(
                        sql -> sql.execute("DELETE FROM reference_receipts WHERE id = ? AND state = 'PREVIEW'", id))
                > 0;
    }

    /**
     * Deletes forgotten previews. An old change by files that overwrote nothing keeps its counts, but not a second copy
     * of its rows, and so can no longer be undone.
     */
    public void trim(Instant now) {
        database.update(sql -> {
            sql.execute(
                    "DELETE FROM reference_receipts WHERE state = 'PREVIEW' AND receipt ->> 'at' < ?",
                    now.minus(PREVIEW_KEPT).toString());
            sql.execute("""
                    UPDATE reference_receipts SET patch = NULL, receipt = json_set(receipt, '$.additions', json('[]'))
                    WHERE patch IS NOT NULL AND receipt ->> 'at' < ?
                      AND json_array_length(receipt, '$.files') > 0 AND json_array_length(receipt, '$.changes') = 0""", now.minus(ADDITIONS_KEPT).toString());
        });
    }

    public Optional<Numbered> find(long id) {
        return database.query(
                sql -> sql.select(SELECT + "WHERE id = ?", id).map(NUMBERED).findOne());
    }

    public ReferencePatch patch(long id) {
        byte[] packed = database.query(sql -> sql.select("SELECT patch FROM reference_receipts WHERE id = ?", id)
                .mapTo(byte[].class)
                .one());
        return Packed.read(packed, ReferencePatch.class);
    }

    /** Newest first: those that name a file or a code with this text in it. */
    public List<Numbered> page(String text, int offset, int limit) {
        return database.query(
                sql -> sql.select(SELECT + MATCHING + "ORDER BY id DESC LIMIT ? OFFSET ?", text, limit, offset)
                        .map(NUMBERED)
                        .list());
    }

    public int count(String text) {
        return database.query(sql -> sql.select("SELECT count(*) FROM reference_receipts " + MATCHING, text)
                .mapTo(Integer.class)
                .one());
    }
}
