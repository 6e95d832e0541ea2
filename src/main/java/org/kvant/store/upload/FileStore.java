package org.kvant.store.upload;

import com.github.luben.zstd.RecyclingBufferPool;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.function.LongConsumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.Uncheck;
import org.kvant.store.DataFolder;

/** Uploaded files, compressed and named by the SHA-256 of the bytes as sent. */
public final class FileStore {
    /** The fastest ordinary level: compression must keep up with the network. */
    private static final int ZSTD_LEVEL = 1;

    private static final int BUFFER_BYTES = 1 << 17;

    private final DataFolder folder;

    /** A whole file in the scratch folder. Closing it discards it, unless it was kept. */
    public record Received(Path scratch, String sha256, long bytes, long storedBytes) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            Files.deleteIfExists(scratch);
        }
    }

    public FileStore(DataFolder folder) {
        this.folder = folder;
    }

    /** Tells the guard the bytes so far, so that it can stop the copy by throwing. */
    public Received receive(InputStream body, LongConsumer guard) throws IOException {
        Path scratch = Files.createTempFile(folder.tmp(), "upload", ".zst");
        try {
            MessageDigest digest = DigestUtils.getSha256Digest();
            long bytes = 0;
            try (OutputStream file = Files.newOutputStream(scratch);
                    OutputStream packed = new ZstdOutputStreamNoFinalizer(file, ZSTD_LEVEL).setChecksum(true)) {
                byte[] buffer = new byte[BUFFER_BYTES];
                for (int count; (count = body.readNBytes(buffer, 0, buffer.length)) > 0; ) {
                    bytes += count;
                    guard.accept(bytes);
                    digest.update(buffer, 0, count);
                    packed.write(buffer, 0, count);
                }
            }
            return new Received(scratch, HexFormat.of().formatHex(digest.digest()), bytes, Files.size(scratch));
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(scratch);
            throw e;
        }
    }

    /** On return the file is on disk, even if the power fails. */
    public void keep(Received received) throws IOException {
        Path target = path(received.sha256());
        Files.createDirectories(target.getParent());
        moveDurably(received.scratch(), target);
        force(folder.files());
    }

    public static void moveDurably(Path from, Path to) throws IOException {
        force(from);
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        force(to.resolveSibling("."));
    }

    /** The bytes as they were sent. */
    public InputStream open(String sha256) {
        return Uncheck.get(
                () -> new ZstdInputStreamNoFinalizer(Files.newInputStream(path(sha256)), RecyclingBufferPool.INSTANCE));
    }

    private Path path(String sha256) {
        return folder.files().resolve(sha256.substring(0, 2)).resolve(sha256 + ".zst");
    }

    public static void force(Path path) throws IOException {
        // Windows cannot open a folder, and has no need to.
        if (Files.isDirectory(path)
                && !path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return;
        }
        try (FileChannel channel =
                FileChannel.open(path, Files.isDirectory(path) ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }
}
