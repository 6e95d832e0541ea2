package org.kvant.tape;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.kvant.input.Interruption;

/** A file that is appended to and read at any offset, by one thread. */
public final class BlockFile implements AutoCloseable {
    private final RandomAccessFile file;
    private long appended;

    private BlockFile(Path path, String mode) {
        try {
            file = new RandomAccessFile(path.toFile(), mode);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static BlockFile toRead(Path path) {
        return new BlockFile(path, "r");
    }

    static BlockFile toWrite(Path empty) {
        return new BlockFile(empty, "rw");
    }

    /** Returns the offset written at. */
    long append(byte[] bytes, int length) {
        try {
            file.seek(appended);
            file.write(bytes, 0, length);
            appended += length;
            return appended - length;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What is appended next takes the place of all that it holds. */
    void rewind() {
        appended = 0;
    }

    void read(long offset, byte[] into, int at, int length) {
        Interruption.check();
        try {
            file.seek(offset);
            file.readFully(into, at, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
