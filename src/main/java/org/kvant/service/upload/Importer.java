package org.kvant.service.upload;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kvant.reference.Workspace;
import org.kvant.service.Actor;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.store.upload.Upload;
import org.kvant.text.Message;

/** Loads a workspace. Importing the same one again changes no result. */
public record Importer(ExchangeChanges changes, WorkspaceSetup setup, Submissions submissions, AuditLog audit) {
    /** The reference data, firms and participants go in whole or not at all; each report then becomes an upload. */
    public List<Upload> load(Actor actor, Workspace workspace) {
        actor.requireAdmin();
        changes.apply(() -> {
            setup.save(actor, workspace);
            int participants = workspace.participants().size();
            audit.record(actor, null, Message.of("upload.imported", participants));
        });
        List<Upload> taken = new ArrayList<>();
        workspace.reportFiles().forEach((firm, files) -> files.forEach(file -> taken.add(upload(actor, firm, file))));
        return taken;
    }

    private Upload upload(Actor actor, String firm, Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            Submission submission = Submission.ofFirm(firm, file.getFileName().toString());
            return submissions.take(actor, submission, bytes, Files.size(file)).upload();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
