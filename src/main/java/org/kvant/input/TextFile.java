package org.kvant.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** A text in UTF-8 or Windows-1251, with no byte-order mark. Its start can be looked at; the whole is read once. */
public final class TextFile {
    /** As much as its kind is told from. */
    public static final int HEAD_BYTES = 32 << 10;

    private final String name;
    private final byte[] head;
    private final InputStream rest;
    private final int lineBytes;
    private final String start;

    private TextFile(String name, byte[] head, InputStream rest, int lineBytes) {
        this.name = name;
        this.head = head;
        this.rest = rest;
        this.lineBytes = lineBytes;
        start = new String(head, StandardCharsets.ISO_8859_1);
    }

    /** A stretch of a text that cannot be unpacked, for it is still being written. */
    public static TextFile ofGrowing(String name, byte[] bytes, int length, boolean first, int lineBytes)
            throws IOException {
        if (first && Signature.of(name, bytes) != Signature.TEXT) {
            throw new Refusal(Place.of(name), Message.of("today.not-plain"));
        }
        return open(name, new ByteArrayInputStream(bytes, 0, length), lineBytes);
    }

    static TextFile open(String name, InputStream bytes, int lineBytes) throws IOException {
        byte[] head = bytes.readNBytes(HEAD_BYTES);
        InputStream rest = bytes;
        Charset wide = wideCharset(head);
        if (wide != null) {
            rest = Utf16.asUtf8(new SequenceInputStream(new ByteArrayInputStream(head), bytes), wide);
            head = rest.readNBytes(HEAD_BYTES);
        }
        int from = 0;
        while (head.length >= from + 3 && head[from] == -17 && head[from + 1] == -69 && head[from + 2] == -65) {
            from += 3;
        }
        int controls = 0;
        for (byte b : head) {
            // FIX parts its fields with 1.
            controls += b >= 0 && b < '\t' && b != 1 ? 1 : 0;
        }
        if (controls * 100 > head.length) {
            Refusal binary = new Refusal(Place.of(name), Message.of("report.binary"));
            // Under the name of a text, this is damage.
            throw name.matches("(?is).*\\.(csv|tsv|txt|log|xml|json)(\\.gz)?") ? binary : new OtherKind(binary);
        }
        return new TextFile(name, Arrays.copyOfRange(head, from, head.length), rest, lineBytes);
    }

    public String name() {
        return name;
    }

    public int lineBytes() {
        return lineBytes;
    }

    /** The first bytes, a character each: enough to find anything in ASCII. */
    public String start() {
        return start;
    }

    public boolean isXml() {
        return start.stripLeading().startsWith("<");
    }

    public boolean isJson() {
        String text = start.stripLeading();
        return text.startsWith("{")
                || (text.startsWith("[") && text.substring(1).stripLeading().startsWith("{"));
    }

    public Lines lines() {
        return new Lines(name, bytes(), lineBytes);
    }

    /** For XML and JSON, which may be one long line. */
    public Reader characters() {
        boolean malformed = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
        boolean declared = start.chars().allMatch(c -> c < 0x80)
                && start.toLowerCase(Locale.ROOT).contains("windows-1251");
        return new InputStreamReader(bytes(), malformed || declared ? Lines.windows1251() : StandardCharsets.UTF_8);
    }

    boolean isBlank() {
        return head.length < HEAD_BYTES - 16 && start.isBlank();
    }

    private InputStream bytes() {
        return new SequenceInputStream(new ByteArrayInputStream(head), rest);
    }

    /** Without a mark, UTF-16 shows in the high bytes of its Latin and Cyrillic letters: 0 and 4. */
    static @Nullable Charset wideCharset(byte[] head) {
        int pairs = Math.min(head.length, 1024) / 2;
        int little = 0;
        int big = 0;
        for (int at = 0; at < 2 * pairs; at += 2) {
            little += (head[at + 1] & ~4) == 0 && head[at] != 0 ? 1 : 0;
            big += (head[at] & ~4) == 0 && head[at + 1] != 0 ? 1 : 0;
        }
        if (pairs > 0 && ((head[0] == -1 && head[1] == -2) || little > 0.8 * pairs)) {
            return StandardCharsets.UTF_16LE;
        }
        return pairs > 0 && ((head[0] == -2 && head[1] == -1) || big > 0.8 * pairs) ? StandardCharsets.UTF_16BE : null;
    }

    /** A class of its own, so that other files do not load the library. */
    private static final class Utf16 {
        static InputStream asUtf8(InputStream bytes, Charset charset) throws IOException {
            return ReaderInputStream.builder()
                    .setReader(new InputStreamReader(bytes, charset))
                    .setCharset(StandardCharsets.UTF_8)
                    .get();
        }
    }
}
