package org.kvant.store.today;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.LongConsumer;
import org.apache.commons.io.input.BoundedInputStream;
import org.kvant.store.DataFolder;
import org.kvant.store.upload.FileStore;

/** The bytes of a stream, as they were sent. A file that is not there holds none. */
public record StreamFile(Path path) {
    private static final int BUFFER_BYTES = 1 << 16;

    public static StreamFile of(DataFolder folder, long id) {
        return new StreamFile(folder.streams().resolve(Long.toString(id)));
    }

    /** After a kill, it may end with bytes that were never acknowledged. They are made as safe as the others. */
    public long syncedLength() throws IOException {
        try (FileChannel file = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            file.force(true);
            FileStore.force(path.resolveSibling("."));
            return file.size();
        }
    }

    /**
     * All of the bytes or none. On return they are on disk, even if the power fails.
     *
     * @param guard is told each new length, and may throw
     */
    public long append(long length, InputStream bytes, LongConsumer guard) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            try {
                file.seek(length);
                byte[] buffer = new byte[BUFFER_BYTES];
                for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
                    guard.accept(file.getFilePointer() + count);
                    file.write(buffer, 0, count);
                }
                if (file.getFilePointer() > length) {
                    file.getFD().sync();
                }
                return file.getFilePointer();
            } catch (IOException | RuntimeException e) {
                file.setLength(length);
                throw e;
            }
        }
    }

    public InputStream read(long from, long to) throws IOException {
        InputStream bytes = Files.newInputStream(path);
        bytes.skipNBytes(from);
        return new BufferedInputStream(
                BoundedInputStream.builder()
                        .setInputStream(bytes)
                        .setMaxCount(to - from)
                        .get(),
                BUFFER_BYTES);
    }
}
