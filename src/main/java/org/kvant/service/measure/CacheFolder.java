package org.kvant.service.measure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kvant.store.DataFolder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the cache within its size by deleting what was used longest ago. A file's time of change is that of its last
 * use, so a command that works beside the server is heeded too.
 */
public final class CacheFolder {
    /** A file that was used so lately may still be being read, and stays whatever the size. */
    static final Duration IN_USE = Duration.ofHours(1);

    private static final Logger LOG = LoggerFactory.getLogger(CacheFolder.class);
    private static final Duration TOUCH_AFTER = Duration.ofMinutes(1);

    private final Path folder;
    private final long mostBytes;

    private record Kept(Path path, long bytes, Instant usedAt) {
        boolean usedWithin(Duration time) {
            return usedAt.isAfter(Instant.now().minus(time));
        }
    }

    public CacheFolder(DataFolder data, long mostBytes) {
        folder = data.cache();
        this.mostBytes = mostBytes;
    }

    /** Deletes until the folder is within its size, or only files in use are left. */
    public void trim() {
        List<Kept> files;
        try (Stream<Path> listed = Files.list(folder)) {
            files = listed.flatMap(path -> look(path).stream())
                    .sorted(Comparator.comparing(Kept::usedAt))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        long bytes = files.stream().mapToLong(Kept::bytes).sum();
        for (Kept file : files) {
            if (bytes > mostBytes && deleteUnlessInUse(file.path())) {
                bytes -= file.bytes();
            }
        }
        if (bytes > mostBytes) {
            LOG.warn("The cache holds {} bytes that are in use, more than --cache-size", bytes);
        }
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    /** False if the file is not there. Otherwise it stays for {@link #IN_USE}. */
    synchronized boolean use(Path path) {
        Optional<Kept> file = look(path);
        return file.isPresent()
                && (file.get().usedWithin(TOUCH_AFTER) || path.toFile().setLastModified(System.currentTimeMillis()));
    }

    private synchronized boolean deleteUnlessInUse(Path path) {
        return look(path).filter(file -> !file.usedWithin(IN_USE)).isPresent()
                && path.toFile().delete();
    }

    private static Optional<Kept> look(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return Optional.of(
                    new Kept(path, file.size(), file.lastModifiedTime().toInstant()));
        } catch (NoSuchFileException gone) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
