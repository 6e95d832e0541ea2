package org.kvant.service.upload;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.NotFound;
import org.kvant.service.audit.AuditLog;
import org.kvant.store.Database;
import org.kvant.store.upload.MappingStore;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.table.ColumnMapping;
import org.kvant.table.TablePreview;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** How a sender's own tables are read. A firm's mappings are its own; admins share the exchange's. */
public record Mappings(
        Database database,
        Clock clock,
        MappingStore store,
        UploadStore uploads,
        Submissions submissions,
        AuditLog audit) {
    public List<MappingStore.Saved> list(Actor actor) {
        return store.of(actor.firm());
    }

    public MappingStore.Saved get(Actor actor, long id) {
        return list(actor).stream().filter(each -> each.id() == id).findFirst().orElseThrow(NotFound::new);
    }

    /** Present if the upload was rejected as a table that needs a mapping, and the actor may give one. */
    public Optional<TablePreview> preview(Actor actor, long upload) {
        Upload rejected = Uploads.visibleTo(actor, uploads.find(upload));
        return rejected.status() == Upload.Status.REJECTED && (actor.isAdmin() || !rejected.fromExchange())
                ? uploads.preview(upload)
                : Optional.empty();
    }

    /** Saves the mapping for all later files of this layout, and sends the file through again. A date is for this file alone. */
    public Upload saveAndRetry(Actor actor, long upload, ColumnMapping mapping) {
        TablePreview preview = preview(actor, upload).orElseThrow(NotFound::new);
        preview.validate(mapping).stream().findFirst().ifPresent(problem -> {
            throw new Refusal(problem);
        });
        Upload rejected = Uploads.visibleTo(actor, uploads.find(upload));
        String owner = rejected.fromExchange() ? null : rejected.firm();
        return database.write(() -> {
            save(owner, preview.file(), undated(mapping));
            audit.record(actor, owner, Message.of("upload.mapping-saved", preview.file()));
            return submissions.again(actor, upload, List.of(mapping)).upload();
        });
    }

    /** Files already read with it stay as they are. */
    public void delete(Actor actor, long id) {
        database.write(() -> {
            MappingStore.Saved saved = get(actor, id);
            store.delete(id);
            audit.record(actor, actor.firm(), Message.of("upload.mapping-deleted", saved.name()));
        });
    }

    /** Takes the place of a mapping of the same table. */
    void save(@Nullable String owner, String name, ColumnMapping mapping) {
        store.of(owner).stream()
                .filter(saved -> mapping.headings().isEmpty()
                        ? saved.mapping().equals(mapping)
                        : saved.mapping().headings().equals(mapping.headings()))
                .forEach(saved -> store.delete(saved.id()));
        store.add(owner, name, mapping, clock.instant());
    }

    private static ColumnMapping undated(ColumnMapping of) {
        return new ColumnMapping(
                of.headings(),
                of.layout(),
                of.columns(),
                of.words(),
                Map.of(),
                of.zone(),
                of.lots(),
                of.account(),
                of.contract(),
                of.contracts());
    }
}
