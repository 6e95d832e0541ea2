package org.kvant.service.upload;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.kvant.service.Actor;
import org.kvant.service.NotFound;
import org.kvant.store.DataFolder;

/** Files that the demo leaves for a firm to try uploading. A real portal has none. */
public record Samples(DataFolder folder) {
    public Path of(String firm) {
        return folder.root().resolve("samples").resolve(firm);
    }

    public List<String> names(Actor actor) {
        if (actor.isAdmin() || !Files.isDirectory(of(actor.ownFirm()))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(of(actor.ownFirm()))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public byte[] read(Actor actor, String name) {
        if (!names(actor).contains(name)) {
            throw new NotFound();
        }
        return Uncheck.get(() -> Files.readAllBytes(of(actor.ownFirm()).resolve(name)));
    }
}
