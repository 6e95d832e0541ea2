package org.kvant.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/**
 * The lines of a text, with any line ends. Each is decoded on its own, since the first Russian word of a file may come
 * after gigabytes of ASCII.
 */
public final class Lines {
    private static final int BUFFER_BYTES = 64 << 10;

    private final String file;
    private final int mostBytes;
    private @Nullable InputStream source;
    private byte[] buffer;
    private int at;
    private int end;
    private int lineFrom;
    private int lineLength;
    private long number;
    private boolean ended;

    Lines(String file, InputStream source, int mostBytes) {
        this(file, new byte[BUFFER_BYTES], 0, mostBytes);
        this.source = source;
    }

    /** The lines of a piece of a file that is already in memory. */
    public Lines(String file, byte[] bytes, int length, int mostBytes) {
        this.file = file;
        this.mostBytes = mostBytes;
        buffer = bytes;
        end = length;
    }

    public @Nullable String next() {
        return advance() ? decode(buffer, lineFrom, lineLength) : null;
    }

    /** The next line as it is, with {@link ByteWords#PADDING} zeros after it. */
    public byte @Nullable [] nextPadded() {
        if (!advance()) {
            return null;
        }
        byte[] line = new byte[lineLength + ByteWords.PADDING];
        System.arraycopy(buffer, lineFrom, line, 0, lineLength);
        return line;
    }

    private boolean advance() {
        int wholeWords = Math.max(at, Math.min(end - Long.BYTES, at + mostBytes));
        int length = ByteWords.indexOf(buffer, at, wholeWords, '\n', '\r') - at;
        while (has(length) && buffer[at + length] != '\n' && buffer[at + length] != '\r') {
            if (++length > mostBytes) {
                throw new Refusal(Place.of(file, number + 1), Message.of("report.long-line", mostBytes));
            }
        }
        ended = has(length);
        if (length == 0 && !ended) {
            return false;
        }
        boolean pair = ended && buffer[at + length] == '\r' && has(length + 1) && buffer[at + length + 1] == '\n';
        lineFrom = at;
        lineLength = length;
        at += length + (ended ? 1 : 0) + (pair ? 1 : 0);
        number++;
        return true;
    }

    public String file() {
        return file;
    }

    public int mostBytes() {
        return mostBytes;
    }

    /** Of the last line read. */
    public long number() {
        return number;
    }

    public int offset() {
        return at;
    }

    public void moveTo(int offset, long linesBefore) {
        at = offset;
        number = linesBefore;
    }

    /** The bytes not yet read, for a reader that takes over. */
    public InputStream rest() {
        InputStream buffered = new ByteArrayInputStream(buffer, at, end - at);
        return source == null ? buffered : new SequenceInputStream(buffered, source);
    }

    /** False if the last line read stopped at the end of the file, with no line end. */
    boolean ended() {
        return ended;
    }

    static Charset windows1251() {
        return Charset.forName("windows-1251");
    }

    /** As UTF-8 if it is that, and else as Windows-1251. */
    public static String decode(byte[] buffer, int from, int length) {
        String text = new String(buffer, from, length, StandardCharsets.UTF_8);
        boolean valid = text.indexOf('\uFFFD') < 0 || text.getBytes(StandardCharsets.UTF_8).length == length;
        return valid ? text : new String(buffer, from, length, windows1251());
    }

    private boolean has(int ahead) {
        return at + ahead < end || fill();
    }

    private boolean fill() {
        if (source == null) {
            return false;
        }
        end -= at;
        System.arraycopy(buffer, at, buffer, 0, end);
        at = 0;
        if (end == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * end);
        }
        try {
            int count = source.readNBytes(buffer, end, buffer.length - end);
            end += count;
            return count > 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
