package org.kvant.report.fix;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.event.OrderType;
import org.kvant.event.Side;
import org.kvant.input.Cells;
import org.kvant.input.Notation;
import org.kvant.table.StatusBits;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/**
 * One message of a log. Of a repeated tag it keeps the first value, except for fees and parties, which it lists.
 *
 * @param otherSide of a TradeCaptureReport that gives both, the same trade from its second side
 */
record FixMessage(Cells cells, @Nullable FixMessage otherSide) {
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
    private static final Tag[] TAGS = Tag.values();
    private static final String COPY_PREFIX = "DC:";
    private static final Pattern ORDER_PREFIX = Pattern.compile("^(DC:)?[FO]:");
    private static final String CONTRA_FIRM = "17";

    static boolean standsIn(String text) {
        return START.matcher(text).find();
    }

    /** Empty for a line with no message. */
    static Optional<FixMessage> parse(String line, Place place) {
        Matcher start = START.matcher(line);
        if (!start.find()) {
            return Optional.empty();
        }
        String separator = start.group(1);
        String[] values = noValues();
        String[] second = null;
        for (int at = start.end(); at < line.length(); ) {
            int end = line.indexOf(separator, at);
            end = end < 0 ? line.length() : end;
            // What follows a bar within a trade number has no equals sign, and is dropped here.
            Tag tag = Tag.at(line, at);
            if (tag == Tag.SIDE && second == null && !values[tag.ordinal()].isEmpty()) {
                second = noValues();
            }
            if (tag != null) {
                put(
                        second != null && OF_A_SIDE.contains(tag) ? second : values,
                        tag,
                        Cells.trimmed(line.substring(line.indexOf('=', at) + 1, end)));
            }
            at = end + separator.length();
        }
        if (values[Tag.CHECKSUM.ordinal()].isEmpty() || (line.indexOf("8=FIX", start.end()) >= 0 && start.find())) {
            throw new Refusal(place, Message.of("report.broken-message"));
        }
        return Optional.of(new FixMessage(
                new Cells(place, values, Notation.STANDARD), second == null ? null : completed(second, values, place)));
    }

    Place place() {
        return cells.place();
    }

    boolean has(Tag tag) {
        return cells.has(tag.column());
    }

    String text(Tag tag) {
        return cells.text(tag.column());
    }

    boolean is(Tag tag, String... values) {
        String text = text(tag);
        for (String value : values) {
            if (value.equals(text)) {
                return true;
            }
        }
        return false;
    }

    String code(Tag tag) {
        return cells.code(tag.column());
    }

    long countOr(Tag tag, long otherwise) {
        return has(tag) ? cells.count(tag.column()) : otherwise;
    }

    /** A Drop Copy writes DC:F: or DC:O: before an order's number. */
    long orderNumber(Tag tag) {
        String text = code(tag);
        return (text.indexOf(':') < 0
                        ? cells
                        : cells.with(tag.column(), ORDER_PREFIX.matcher(text).replaceFirst("")))
                .id(tag.column());
    }

    /** The stock market writes a bar and more after it. */
    long tradeNumber(Tag tag) {
        return cells.with(tag.column(), code(tag).split("\\|", -1)[0]).id(tag.column());
    }

    long sumOf(Tag tag) {
        return Stream.of(code(tag).split(" ", -1))
                .mapToLong(amount -> cells.with(tag.column(), amount).fixed(tag.column()))
                .sum();
    }

    long flags() {
        return has(Tag.FLAGS) ? StatusBits.read(cells, Tag.FLAGS.column()) : 0;
    }

    Side side() {
        return switch (code(Tag.SIDE)) {
            case "1" -> Side.BUY;
            case "2" -> Side.SELL;
            default -> throw refusal(Tag.SIDE, Message.of("report.not-one-of", text(Tag.SIDE), "1, 2"));
        };
    }

    /** When the event happened or, where the message does not say, when it was first sent. */
    long timeNanos() {
        Tag tag = has(Tag.TIME) || !has(Tag.SENT) ? Tag.TIME : has(Tag.FIRST_SENT) ? Tag.FIRST_SENT : Tag.SENT;
        long nanos = cells.moment(
                tag.column(),
                () -> {
                    throw refusal(tag, Message.of("report.not-a-time", text(tag)));
                },
                ZoneOffset.UTC);
        return cells.withMicroseconds(nanos, Tag.MICROSECONDS.column());
    }

    /** On the stock market the same tag holds the board. */
    boolean hasSessionNumber() {
        String session = text(Tag.SESSION);
        return !session.isEmpty()
                && Character.isDigit(session.charAt(0))
                && session.chars().allMatch(Character::isDigit);
    }

    /** Whether it shows itself to be from the derivatives market's FIX Gate or Drop Copy. */
    boolean isOfGate() {
        return !text(Tag.SESSION).equalsIgnoreCase("TQBR")
                && (hasSessionNumber()
                        || has(Tag.FLAGS)
                        || has(Tag.GATE_TRADE)
                        || text(Tag.ORDER).startsWith(COPY_PREFIX)
                        || text(Tag.SECONDARY_ORDER).startsWith(":", 1));
    }

    boolean isResent() {
        return is(Tag.POSSIBLE_DUPLICATE, "Y") || is(Tag.POSSIBLE_RESEND, "Y");
    }

    boolean isCopy() {
        return isResent() || is(Tag.COPY, "Y") || text(Tag.ORDER).startsWith(COPY_PREFIX);
    }

    boolean isOfSpread() {
        return has(Tag.LEGS)
                || is(Tag.SECURITY_TYPE, "MLEG")
                || text(Tag.CFI).startsWith("FM")
                || is(Tag.MULTILEG_REPORT, "2", "3")
                || StatusBits.isSpread(flags());
    }

    OrderType orderType() {
        if (!has(Tag.FLAGS)
                && isOfGate()
                && List.of(text(Tag.PARTY_ROLE).split(" ", -1)).contains(CONTRA_FIRM)) {
            return OrderType.NEGOTIATED;
        }
        OrderType flagged = StatusBits.type(flags());
        return flagged == OrderType.LIMIT && (is(Tag.TIME_IN_FORCE, "3", "4") || is(Tag.ORDER_TYPE, "1"))
                ? OrderType.IOC
                : flagged;
    }

    Refusal refusal(Tag tag, Message reason) {
        return cells.refusal(tag.column(), reason);
    }

    private static String[] noValues() {
        String[] values = new String[TAGS.length];
        Arrays.fill(values, "");
        return values;
    }

    private static void put(String[] values, Tag tag, String value) {
        if (values[tag.ordinal()].isEmpty()) {
            values[tag.ordinal()] = value;
        } else if (tag == Tag.FEES || tag == Tag.PARTY_ROLE) {
            values[tag.ordinal()] += " " + value;
        }
    }

    private static FixMessage completed(String[] side, String[] common, Place place) {
        for (Tag tag : TAGS) {
            side[tag.ordinal()] = OF_A_SIDE.contains(tag) ? side[tag.ordinal()] : common[tag.ordinal()];
        }
        return new FixMessage(new Cells(place, side, Notation.STANDARD), null);
    }
}
