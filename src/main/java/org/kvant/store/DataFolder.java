package org.kvant.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** The one folder that holds all of a portal's data, readable by its owner alone. */
public record DataFolder(Path root) {
    /** Makes whatever is missing. */
    public static DataFolder create(Path root) {
        DataFolder folder = new DataFolder(root.toAbsolutePath().normalize());
        try {
            boolean fresh = !Files.exists(folder.root);
            Files.createDirectories(folder.root);
            if (fresh) {
                restrict(folder.root, "rwx------");
            }
            for (Path part : List.of(folder.files(), folder.streams(), folder.cache(), folder.tmp())) {
                restrict(Files.createDirectories(part), "rwx------");
            }
            // SQLite gives its journal files the permissions of this one.
            if (folder.database().toFile().createNewFile()) {
                restrict(folder.database(), "rw-------");
            }
        } catch (IOException e) {
            throw new Refusal(Message.of("folder.unusable", root, e));
        }
        return folder;
    }

    /** For commands that must not take a mistyped path for a new portal. */
    public static DataFolder existing(Path root) {
        if (!Files.isRegularFile(new DataFolder(root).database())) {
            throw new Refusal(Message.of("folder.not-data", root));
        }
        return create(root);
    }

    public Path database() {
        return root.resolve("kvant.db");
    }

    /** Uploads. A file is moved here whole before a row names it, and never changes. */
    public Path files() {
        return root.resolve("files");
    }

    /** Logs that are still being sent. They only grow, and go once they have become uploads. */
    public Path streams() {
        return root.resolve("streams");
    }

    /** What can be derived again, and so is never backed up. */
    public Path cache() {
        return root.resolve("cache");
    }

    /** Emptied when a server starts. On the same disk as {@link #files}, so that a move is atomic. */
    public Path tmp() {
        return root.resolve("tmp");
    }

    /** Keeps other servers out until closed, or until the process dies. Other commands work beside it. */
    public Closeable claimForServer() {
        try {
            FileChannel claim = openLock("server.lock");
            if (!tryLock(claim)) {
                claim.close();
                throw new Refusal(Message.of("folder.in-use", root));
            }
            empty(tmp());
            return claim;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Deletes all that a folder holds. */
    public static void empty(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        }
    }

    FileChannel openLock(String name) throws IOException {
        return FileChannel.open(root.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    static void restrict(Path path, String permissions) throws IOException {
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
        }
    }
}
