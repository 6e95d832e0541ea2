package org.kvant.store.programs;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import org.kvant.store.Database;
import org.kvant.text.Message;

public record DraftStore(Database database) {
    private static final String REVISIONS = "SELECT * FROM drafts JOIN draft_revisions ON draft = id WHERE ";
    private static final String LATEST =
            REVISIONS + "revision = (SELECT max(revision) FROM draft_revisions WHERE draft = id)";

    /** The last saved first. */
    public List<Draft> unpublished() {
        return select(LATEST + " AND published IS NULL ORDER BY saved_at DESC, id DESC");
    }

    public Optional<Draft> latest(long id) {
        return select(LATEST + " AND id = ?", id).stream().findFirst();
    }

    public Optional<Draft> at(long id, int revision) {
        return select(REVISIONS + "id = ? AND revision = ?", id, revision).stream()
                .findFirst();
    }

    /** It is not found until it has a revision. */
    public long create(String program, @Nullable Integer base) {
        return database.updateAndGet(
                sql -> sql.createQuery("INSERT INTO drafts (program, base) VALUES (?, ?) RETURNING id")
                        .bind(0, program)
                        .bind(1, base)
                        .mapTo(Long.class)
                        .one());
    }

    public void addRevision(long id, int revision, String yaml, Instant savedAt, Message savedBy) {
        database.update(sql -> sql.execute(
                "INSERT INTO draft_revisions VALUES (?, ?, ?, ?, ?)", id, revision, yaml, savedAt, savedBy));
    }

    public void markPublished(long id, int version) {
        database.update(sql -> sql.execute("UPDATE drafts SET published = ? WHERE id = ?", version, id));
    }

    public void delete(long id) {
        database.update(sql -> sql.execute("DELETE FROM drafts WHERE id = ?", id));
    }

    private List<Draft> select(String query, Object... arguments) {
        return database.query(sql -> sql.select(query, arguments)
                .map(ConstructorMapper.of(Draft.class))
                .list());
    }
}
