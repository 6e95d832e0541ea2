package org.kvant.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Finds where rows end in the bytes of a text that is cut anywhere, without decoding it. */
public final class RowEnds {
    private static final String BEFORE_A_CELL = ";\t,|\r\n";
    private static final int BUFFER_BYTES = 1 << 16;

    private final int width;
    private final int lowByte;

    /** The leading bytes that are whole rows, and how many lines they are. */
    public record Whole(int bytes, long lines) {}

    /** Takes the start of the text, which shows its encoding. */
    public RowEnds(byte[] start) {
        Charset wide = TextFile.wideCharset(start);
        width = wide == null ? 1 : 2;
        lowByte = StandardCharsets.UTF_16BE.equals(wide) ? 1 : 0;
    }

    /** The bytes must start a row. A line end within quotes ends none, and a last CR may be half of a pair. */
    public Whole whole(byte[] bytes) {
        int end = 0;
        long wholeLines = 0;
        long lines = 0;
        boolean quoted = false;
        int before = '\n';
        for (int at = 0; at + width <= bytes.length; at += width) {
            int character = characterAt(bytes, at);
            if (character == '"') {
                // A doubled quote closes the cell and opens it again.
                quoted = !quoted && (before == '"' || BEFORE_A_CELL.indexOf(before) >= 0);
            } else if (character == '\n'
                    || (character == '\r'
                            && at + 2 * width <= bytes.length
                            && characterAt(bytes, at + width) != '\n')) {
                lines++;
                end = quoted ? end : at + width;
                wholeLines = quoted ? wholeLines : lines;
            }
            before = character == ' ' ? before : character;
        }
        return new Whole(end, wholeLines);
    }

    /** The offset at which a line begins, counted from 1. */
    public long startOf(long line, InputStream text) throws IOException {
        long offset = 0;
        long ends = 0;
        int before = 0;
        for (byte[] bytes = text.readNBytes(BUFFER_BYTES); bytes.length > 0; bytes = text.readNBytes(BUFFER_BYTES)) {
            for (int at = 0; at + width <= bytes.length; at += width, offset += width) {
                int character = characterAt(bytes, at);
                boolean pair = character == '\n' && before == '\r';
                if (ends == line - 1 && !pair) {
                    return offset;
                }
                ends += !pair && (character == '\n' || character == '\r') ? 1 : 0;
                before = character;
            }
        }
        return offset;
    }

    private int characterAt(byte[] bytes, int at) {
        return width == 1 || bytes[at + 1 - lowByte] == 0 ? bytes[at + lowByte] : -1;
    }
}
