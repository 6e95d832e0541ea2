package org.kvant.report.fix;

import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kvant.input.ByteWords;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Finds the message in a line, after any prefix, and splits it into fields. */
final class MessageParser {
    private static final Pattern START = Pattern.compile("8=FIXT?\\.\\d\\.\\d(\\x01|\\||\\^A)");
    private static final Set<Tag> OF_A_SIDE = EnumSet.of(
            Tag.SIDE,
            Tag.ORDER,
            Tag.CLIENT_ORDER,
            Tag.ACCOUNT,
            Tag.COMMISSION,
            Tag.FEES,
            Tag.LIQUIDITY,
            Tag.AGGRESSOR,
            Tag.PARTY_ROLE);
    private static final long BEGIN = ByteWords.at("8=FIX\0\0\0".getBytes(StandardCharsets.US_ASCII), 0);
    private static final int BEGIN_BYTES = 5;
    private static final int VERSION_BYTES = ".4.4".length();
    private static final int LONGEST_TAG = 7;

    private MessageParser() {}

    static boolean standsIn(String text) {
        return START.matcher(text).find();
    }

    /** Null for a line with no message. */
    static @Nullable FixMessage parse(byte[] padded, Place place) {
        int length = padded.length - ByteWords.PADDING;
        int first = afterBegin(padded, 0, length);
        if (first < 0) {
            return null;
        }
        int separator = padded[first];
        int separatorBytes = separator == '^' ? 2 : 1;
        Fields fields = new Fields(padded, place);
        Fields second = null;
        for (int at = first + separatorBytes; at < length; ) {
            int end = endOfField(padded, at, length, separator);
            int equals = at + ByteWords.leadingDigits(padded, at);
            Tag tag;
            if (equals > at && padded[equals] == '=') {
                tag = Tag.of(ByteWords.digits(padded, at, equals - at));
            } else {
                // What follows a bar within a trade number has no equals sign, and is dropped here.
                equals = ByteWords.indexOf(padded, at, end, '=', '=');
                tag = equals < end ? spaced(padded, at, equals) : null;
            }
            second = tag == Tag.SIDE && second == null && fields.has(tag) ? new Fields(padded, place) : second;
            if (tag != null) {
                (second != null && OF_A_SIDE.contains(tag) ? second : fields).put(tag, equals + 1, end);
            }
            if (padded[end - 2] == '.' && padded[end - VERSION_BYTES] == '.' && afterBegin(padded, at, length) >= 0) {
                throw new Refusal(place, Message.of("report.broken-message"));
            }
            at = end + separatorBytes;
        }
        if (!fields.has(Tag.CHECKSUM)) {
            throw new Refusal(place, Message.of("report.broken-message"));
        }
        return new FixMessage(fields, second == null ? null : completed(second, fields));
    }

    /** The offset of the separator after the next message's first field, or -1. */
    private static int afterBegin(byte[] line, int from, int length) {
        for (int equals = ByteWords.indexOf(line, from + 1, length, '=', '=');
                equals < length;
                equals = ByteWords.indexOf(line, equals + 1, length, '=', '=')) {
            if (ByteWords.first(line, equals - 1, BEGIN_BYTES) == BEGIN) {
                int version = equals - 1 + BEGIN_BYTES + (line[equals - 1 + BEGIN_BYTES] == 'T' ? 1 : 0);
                int end = version + VERSION_BYTES;
                if (line[version] == '.'
                        && isDigit(line[version + 1])
                        && line[version + 2] == '.'
                        && isDigit(line[version + 3])
                        && (line[end] == 1 || line[end] == '|' || (line[end] == '^' && line[end + 1] == 'A'))) {
                    return end;
                }
            }
        }
        return -1;
    }

    private static int endOfField(byte[] line, int from, int length, int separator) {
        int end = ByteWords.indexOf(line, from, length, separator, separator);
        while (separator == '^' && end < length && line[end + 1] != 'A') {
            end = ByteWords.indexOf(line, end + 1, length, separator, separator);
        }
        return end;
    }

    /** Some viewers put spaces around a tag. */
    private static @Nullable Tag spaced(byte[] line, int from, int to) {
        String number = new String(line, from, to - from, StandardCharsets.ISO_8859_1).replace(" ", "");
        return to - from < LONGEST_TAG && number.matches("\\d+") ? Tag.of(Long.parseLong(number)) : null;
    }

    private static FixMessage completed(Fields side, Fields common) {
        for (Tag tag : Tag.values()) {
            if (!OF_A_SIDE.contains(tag)) {
                side.set(tag, common.text(tag));
            }
        }
        return new FixMessage(side, null);
    }

    private static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }
}
