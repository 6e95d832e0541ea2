package org.kvant.report.fix;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kvant.report.input.Cells;
import org.kvant.report.input.Column;
import org.kvant.report.input.Headings;
import org.kvant.report.input.Notation;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** The fields of a message that are used, as the cells of a row. */
final class Tags {
    private static final Headings USED = Headings.named(
            "",
            List.of(
                    "35", "43", "97", "1", "55", "336", "37", "11", "41", "9945", "54", "40", "44", "38", "151", "150",
                    "59", "31", "32", "851", "12", "60", "9412", "17", "19", "10"));

    static final Column MESSAGE_TYPE = USED.find("35");
    static final Column POSSIBLE_DUPLICATE = USED.find("43");
    static final Column POSSIBLE_RESEND = USED.find("97");
    static final Column ACCOUNT = USED.find("1");
    static final Column SYMBOL = USED.find("55");
    static final Column BOARD = USED.find("336");
    static final Column ORDER = USED.find("37");
    static final Column CLIENT_ORDER = USED.find("11");
    static final Column OLD_CLIENT_ORDER = USED.find("41");
    static final Column OLD_ORDER = USED.find("9945");
    static final Column SIDE = USED.find("54");
    static final Column ORDER_TYPE = USED.find("40");
    static final Column PRICE = USED.find("44");
    static final Column ORDER_QUANTITY = USED.find("38");
    static final Column LEFT = USED.find("151");
    static final Column EXECUTION_TYPE = USED.find("150");
    static final Column TIME_IN_FORCE = USED.find("59");
    static final Column TRADE_PRICE = USED.find("31");
    static final Column TRADE_QUANTITY = USED.find("32");
    static final Column LIQUIDITY = USED.find("851");
    static final Column FEE = USED.find("12");
    static final Column TIME = USED.find("60");
    static final Column MICROSECONDS = USED.find("9412");
    static final Column EXECUTION = USED.find("17");
    static final Column CANCELLED_EXECUTION = USED.find("19");

    private static final Column CHECKSUM = USED.find("10");
    private static final Pattern START = Pattern.compile("8=FIXT?\\.\\d\\.\\d(\\x01|\\||\\^A)");

    private Tags() {}

    static boolean holdsMessage(String text) {
        return START.matcher(text).find();
    }

    /** Empty for a line with no message. */
    static Optional<Cells> parse(String line, Place place) {
        Matcher start = START.matcher(line);
        if (!start.find()) {
            return Optional.empty();
        }
        String separator = start.group(1);
        String[] values = new String[USED.names().size()];
        Arrays.fill(values, "");
        for (int at = start.end(); at < line.length(); ) {
            int end = line.indexOf(separator, at);
            end = end < 0 ? line.length() : end;
            // What follows a bar within a trade number has no equals sign, and is dropped here.
            int equals = line.indexOf('=', at);
            Column tag = USED.find(equals > at && equals < end ? line.substring(at, equals) : "");
            if (tag.isPresent() && values[tag.index()].isEmpty()) {
                values[tag.index()] = Cells.trimmed(line.substring(equals + 1, end));
            }
            at = end + separator.length();
        }
        Cells cells = new Cells(place, values, Notation.STANDARD);
        if (!cells.has(CHECKSUM) || start.find()) {
            throw new Refusal(place, Message.of("report.broken-message"));
        }
        return Optional.of(cells);
    }
}
