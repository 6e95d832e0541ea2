package org.kvant.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.io.function.Uncheck;
import org.kvant.store.DataFolder;

/** A temporary folder that goes when the command ends, even by Ctrl-C: it may hold gigabytes. */
final class ScratchFolder implements AutoCloseable {
    private final Path path = Uncheck.get(ScratchFolder::create);
    private final Thread onExit = new Thread(this::delete);

    private volatile Runnable user = () -> {};

    ScratchFolder() {

        Runtime.getRuntime().addShutdownHook(onExit);
    }

    Path path() {
        return path;
    }

    /** For whatever has files open in the folder. */
    void closeFirst(Runnable close) {
        user = close;
    }

    @Override
    public void close() {
        delete();
        Runtime.getRuntime().removeShutdownHook(onExit);
    }

    /** Not {@code Files.createTempDirectory}, whose secure random numbers slow every start. A name that is taken fails. */
    private static Path create() throws IOException {
        String name = "kvant" + Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path folder = Path.of(System.getProperty("java.io.tmpdir"), name);
        return folder.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? Files.createDirectory(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                : Files.createDirectory(folder);
    }

    private void delete() {
        user.run();
        try {
            DataFolder.empty(path);
            Files.delete(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
