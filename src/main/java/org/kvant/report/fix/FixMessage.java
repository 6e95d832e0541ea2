package org.kvant.report.fix;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.event.OrderType;
import org.kvant.event.Side;
import org.kvant.input.ByteWords;
import org.kvant.table.StatusBits;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/**
 * One message of a log.
 *
 * @param otherSide of a TradeCaptureReport that gives both, the same trade from its second side
 */
record FixMessage(Fields fields, @Nullable FixMessage otherSide) {
    private static final int DATE_BYTES = 8;
    private static final String COPY_PREFIX = "DC:";
    private static final Pattern ORDER_PREFIX = Pattern.compile("^(DC:)?[FO]:");
    private static final String CONTRA_FIRM = "17";

    Place place() {
        return fields.place();
    }

    boolean has(Tag tag) {
        return fields.has(tag);
    }

    String text(Tag tag) {
        return fields.text(tag);
    }

    boolean is(Tag tag, String value) {
        return fields.is(tag, value);
    }

    /** For values of one character. */
    boolean is(Tag tag, char value) {
        return fields.letter(tag) == value;
    }

    boolean is(Tag tag, String... values) {
        for (String value : values) {
            if (fields.is(tag, value)) {
                return true;
            }
        }
        return false;
    }

    String code(Tag tag) {
        return fields.code(tag);
    }

    long countOr(Tag tag, long otherwise) {
        return has(tag) ? fields.count(tag) : otherwise;
    }

    /** Whether it plainly has the other's sender, target and date of sending. */
    boolean isOfSameSession(FixMessage other) {
        return fields.agrees(Tag.SENDER, Integer.MAX_VALUE, other.fields)
                && fields.agrees(Tag.TARGET, Integer.MAX_VALUE, other.fields)
                && fields.agrees(Tag.SENT, DATE_BYTES + 1, other.fields);
    }

    /** A Drop Copy writes DC:F: or DC:O: before an order's number. */
    long orderNumber(Tag tag) {
        long number = fields.digits(tag);
        return number != ByteWords.NO_NUMBER
                ? number
                : fields.cellsWith(ORDER_PREFIX.matcher(code(tag)).replaceFirst(""))
                        .id(tag.column());
    }

    /** The stock market writes a bar and more after it. */
    long tradeNumber(Tag tag) {
        return fields.cellsWith(code(tag).split("\\|", -1)[0]).id(tag.column());
    }

    long sumOf(Tag tag) {
        return Stream.of(code(tag).split(" ", -1))
                .mapToLong(amount -> fields.cellsWith(amount).fixed(tag.column()))
                .sum();
    }

    long flags() {
        long bits = has(Tag.FLAGS) ? fields.digits(Tag.FLAGS) : 0;
        return bits != ByteWords.NO_NUMBER ? bits : StatusBits.read(fields.cells(Tag.FLAGS), Tag.FLAGS.column());
    }

    Side side() {
        if (is(Tag.SIDE, '1') || is(Tag.SIDE, '2')) {
            return is(Tag.SIDE, '1') ? Side.BUY : Side.SELL;
        }
        throw refusal(Tag.SIDE, Message.of("report.not-one-of", code(Tag.SIDE), "1, 2"));
    }

    /** When the event happened or, where the message does not say, when it was first sent. */
    long timeNanos() {
        Tag tag = has(Tag.TIME) || !has(Tag.SENT) ? Tag.TIME : has(Tag.FIRST_SENT) ? Tag.FIRST_SENT : Tag.SENT;
        long nanos = fields.moment(tag);
        return has(Tag.MICROSECONDS)
                ? fields.cells(Tag.MICROSECONDS).withMicroseconds(nanos, Tag.MICROSECONDS.column())
                : nanos;
    }

    /** On the stock market the same tag holds the board. */
    boolean hasSessionNumber() {
        return fields.digits(Tag.SESSION) != ByteWords.NO_NUMBER
                || (has(Tag.SESSION) && text(Tag.SESSION).chars().allMatch(Character::isDigit));
    }

    /** Whether it shows itself to be from the derivatives market's FIX Gate or Drop Copy. */
    boolean isOfGate() {
        return hasSessionNumber()
                || (!text(Tag.SESSION).equalsIgnoreCase("TQBR")
                        && (has(Tag.FLAGS)
                                || has(Tag.GATE_TRADE)
                                || fields.startsWith(Tag.ORDER, COPY_PREFIX)
                                || text(Tag.SECONDARY_ORDER).startsWith(":", 1)));
    }

    /** Of an execution or a trade, which only the gateway sends. */
    boolean isReport() {
        return is(Tag.MESSAGE_TYPE, '8') || is(Tag.MESSAGE_TYPE, "AE");
    }

    boolean isResent() {
        return is(Tag.POSSIBLE_DUPLICATE, 'Y') || is(Tag.POSSIBLE_RESEND, 'Y');
    }

    boolean isCopy() {
        return isResent() || is(Tag.COPY, 'Y') || fields.startsWith(Tag.ORDER, COPY_PREFIX);
    }

    boolean isOfSpread() {
        return has(Tag.LEGS)
                || is(Tag.SECURITY_TYPE, "MLEG")
                || fields.startsWith(Tag.CFI, "FM")
                || is(Tag.MULTILEG_REPORT, '2')
                || is(Tag.MULTILEG_REPORT, '3')
                || StatusBits.isSpread(flags());
    }

    OrderType orderType() {
        if (!has(Tag.FLAGS)
                && isOfGate()
                && List.of(text(Tag.PARTY_ROLE).split(" ", -1)).contains(CONTRA_FIRM)) {
            return OrderType.NEGOTIATED;
        }
        OrderType flagged = StatusBits.type(flags());
        return flagged == OrderType.LIMIT
                        && (is(Tag.TIME_IN_FORCE, '3') || is(Tag.TIME_IN_FORCE, '4') || is(Tag.ORDER_TYPE, '1'))
                ? OrderType.IOC
                : flagged;
    }

    Refusal refusal(Tag tag, Message reason) {
        return fields.cells(tag).refusal(tag.column(), reason);
    }
}
