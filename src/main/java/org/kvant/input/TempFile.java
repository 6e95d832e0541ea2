package org.kvant.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** A new, empty file that is deleted on closing, unless it has been moved. */
public record TempFile(Path path) implements AutoCloseable {
    public static TempFile beside(Path file) {
        return in(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    }

    /** Not {@code Files.createTempFile}, whose secure random numbers slow every start. */
    public static TempFile in(Path folder) {
        String name = Long.toHexString(ThreadLocalRandom.current().nextLong()).concat(".part");
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                return new TempFile(Files.createFile(folder.resolve(name)));
            } catch (FileAlreadyExistsException taken) {
                return in(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
