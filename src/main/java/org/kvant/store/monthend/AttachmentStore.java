package org.kvant.store.monthend;

import java.time.YearMonth;
import java.util.List;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.kvant.store.Database;

/** Files sent with the messages of disputes. They lie in the database, so that a backup holds them. */
public record AttachmentStore(Database database) {
    /** The entry is the place of its message in the dispute, from 0. */
    public record Attachment(long dispute, int entry, String name, long bytes) {}

    public void add(Attachment attachment, byte[] content) {
        database.update(sql -> sql.createUpdate(
                        "INSERT INTO dispute_attachments VALUES (:dispute, :entry, :name, :bytes, :content)")
                .bindMethods(attachment)
                .bind("content", content)
                .execute());
    }

    public List<Attachment> of(long dispute) {
        return database.query(sql -> sql.select(
                        "SELECT dispute, entry, name, bytes FROM dispute_attachments WHERE dispute = ?", dispute)
                .map(ConstructorMapper.of(Attachment.class))
                .list());
    }

    public byte[] content(Attachment attachment) {
        return database.query(sql -> sql.select(
                        "SELECT content FROM dispute_attachments WHERE dispute = ? AND entry = ?",
                        attachment.dispute(),
                        attachment.entry())
                .mapTo(byte[].class)
                .one());
    }

    /** In all the firm's disputes of a month. */
    public long bytes(YearMonth month, String firm) {
        return database.query(sql -> sql.select(
                        "SELECT coalesce(sum(bytes), 0) FROM dispute_attachments JOIN disputes ON id = dispute WHERE month = ? AND firm = ?",
                        month,
                        firm)
                .mapTo(Long.class)
                .one());
    }
}
