package org.kvant.follow;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * An open log, which stays the same file when it is renamed. It is known by its start, up to its first row, so that
 * neither side has to remember anything of it.
 */
record LogFile(RandomAccessFile file, String mark) implements AutoCloseable {
    private static final int LONGEST_START = 32 << 10;
    /** More than a title or the headings have, and fewer than a time with an order's number. */
    private static final int DIGITS_OF_A_ROW = 16;

    /** Empty while the file is missing or has no row. */
    static Optional<LogFile> open(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return Optional.empty();
        }
        RandomAccessFile file = new RandomAccessFile(path.toFile(), "r");
        String mark = markOf(file);
        if (mark.isEmpty()) {
            file.close();
            return Optional.empty();
        }
        return Optional.of(new LogFile(file, mark));
    }

    /** Empty if the file has since been emptied for another log. */
    Optional<byte[]> read(long offset, int most) throws IOException {
        byte[] bytes = read(file, offset, most);
        return file.length() >= offset && markOf(file).equals(mark) ? Optional.of(bytes) : Optional.empty();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private static String markOf(RandomAccessFile file) throws IOException {
        byte[] start = read(file, 0, LONGEST_START);
        int digits = 0;
        for (int at = 0; at < start.length; at++) {
            boolean lineEnd = start[at] == '\n' || start[at] == '\r';
            if ((lineEnd && digits >= DIGITS_OF_A_ROW) || at + 1 == LONGEST_START) {
                return DigestUtils.sha256Hex(Arrays.copyOf(start, at)).substring(0, 12);
            }
            digits = lineEnd ? 0 : digits + (start[at] >= '0' && start[at] <= '9' ? 1 : 0);
        }
        return "";
    }

    private static byte[] read(RandomAccessFile file, long offset, int most) throws IOException {
        byte[] bytes = new byte[(int) Math.max(0, Math.min(most, file.length() - offset))];
        file.seek(offset);
        return Arrays.copyOf(bytes, Math.max(0, file.read(bytes)));
    }
}
