package org.kvant.store.approval;

import java.time.Instant;
import java.util.List;
import org.kvant.store.Database;
import org.kvant.store.Json;
import org.kvant.text.Message;

public record ApprovalStore(Database database) {
    public boolean required() {
        return database.query(sql -> sql.select("SELECT count(*) FROM approval_required")
                        .mapTo(Integer.class)
                        .one())
                > 0;
    }

    public void setRequired(boolean required) {
        database.update(sql -> sql.execute(
                required ? "INSERT OR IGNORE INTO approval_required VALUES (1)" : "DELETE FROM approval_required"));
    }

    /** Its own id is not read. */
    public void add(Approval approval) {
        database.update(sql -> sql.createUpdate("""
                INSERT INTO approvals VALUES (NULL, :subject, :fingerprint, :summary, :link, :formJson,
                    :asker, :askedBy, :askedAt, :state, NULL, NULL)""")
                .bindMethods(approval)
                .bind("formJson", Json.write(approval.form()))
                .execute());
    }

    public void settle(long id, Approval.State state, Message by, Instant at) {
        database.update(
                sql -> sql.createUpdate("UPDATE approvals SET state = ?, settled_by = ?, settled_at = ? WHERE id = ?")
                        .bind(0, state)
                        .bindByType(1, by, Message.class)
                        .bindByType(2, at, Instant.class)
                        .bind(3, id)
                        .execute());
    }

    /** Oldest first. */
    public List<Approval> waiting() {
        return list("state = 'WAITING' ORDER BY id");
    }

    /** Newest first. */
    public List<Approval> settled(int most) {
        return list("state <> 'WAITING' ORDER BY id DESC LIMIT ?", most);
    }

    private List<Approval> list(String condition, Object... arguments) {
        return database.query(sql -> sql.select("SELECT * FROM approvals WHERE " + condition, arguments)
                .map(row -> new Approval(
                        row.getColumn("id", Long.class),
                        row.getColumn("subject", String.class),
                        row.getColumn("fingerprint", String.class),
                        row.getColumn("summary", Message.class),
                        row.getColumn("link", String.class),
                        Json.read(row.getColumn("form", String.class), HeldForm.class),
                        row.getColumn("asker", String.class),
                        row.getColumn("asked_by", Message.class),
                        row.getColumn("asked_at", Instant.class),
                        row.getColumn("state", Approval.State.class),
                        row.getColumn("settled_by", Message.class),
                        row.getColumn("settled_at", Instant.class)))
                .list());
    }
}
