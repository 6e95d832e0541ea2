package org.kvant.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kvant.market.FixedPrice;
import org.kvant.market.MoscowTime;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** One record of any format, read by column. A cell that is empty or malformed is refused with its line and column. */
public final class Cells {
    public static final long MOST_QUANTITY = 999_999_999_999L;

    static final int LONGEST_VALUE = 64;

    private static final BigDecimal MOST_PRICE = BigDecimal.valueOf(9_999_999_999L);
    private static final MathContext DOUBLE_DIGITS = new MathContext(15);

    private final Place place;
    private final String[] cells;
    private final Notation notation;
    private final int expectedCells;

    public Cells(Place place, String[] cells, Notation notation) {
        this(place, cells, notation, cells.length);
    }

    Cells(Place place, String[] cells, Notation notation, int expectedCells) {
        this.expectedCells = expectedCells;
        this.place = place;
        this.cells = cells;
        this.notation = notation;
    }

    /** Without stray spaces, and without the marks that keep a spreadsheet from rounding: '123 and ="123". */
    public static String trimmed(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        if (to - from > 2 && cell.startsWith("=\"", from) && cell.charAt(to - 1) == '"') {
            return cell.substring(from + 2, to - 1);
        }
        return cell.substring(to - from > 1 && cell.charAt(from) == '\'' ? from + 1 : from, to);
    }

    /** The same record with other text in one column, for a value that must be cut or mended before it is read. */
    public Cells with(Column column, String text) {
        String[] changed = cells.clone();
        changed[column.index()] = text;
        return new Cells(place, changed, Notation.STANDARD);
    }

    /** Short enough to quote in a message. */
    public static String shown(String text) {
        return text.length() <= LONGEST_VALUE ? text : text.substring(0, LONGEST_VALUE) + "…";
    }

    /** Files that were joined end to end have a byte-order mark in the middle. */
    static String withoutMark(String line) {
        return line.startsWith("\uFEFF") ? line.substring(1) : line;
    }

    public Place place() {
        return place;
    }

    public boolean has(Column column) {
        return !text(column).isEmpty();
    }

    /** Empty if the cell is, or holds a database's word for nothing. */
    public String text(Column column) {
        String text = column.isPresent() && column.index() < cells.length ? cells[column.index()] : "";
        return text.equals("\\N") || text.equalsIgnoreCase("null") ? "" : text;
    }

    /** An account, a contract or any other single value. */
    public String code(Column column) {
        String text = text(column);
        if (text.isEmpty()) {
            throw refusal(column, Message.of("report.empty-cell"));
        }
        if (!isCode(text)) {
            throw refusal(column, Message.of("report.garbled", shown(text).replaceAll("\\p{Cntrl}", "?")));
        }
        return text;
    }

    /** Whether {@link #code} would take it. */
    public static boolean isCode(String text) {
        boolean garbled = text.isEmpty() || text.length() > LONGEST_VALUE;
        for (int at = 0; at < text.length() && !garbled; at++) {
            garbled = text.charAt(at) < ' ' || text.charAt(at) == '\uFFFD';
        }
        return !garbled;
    }

    public long id(Column column) {
        return parsed(column, Numbers::id);
    }

    /** A number of any size. */
    public BigDecimal amount(Column column) {
        return parsed(column, text -> Numbers.decimal(text, notation, false));
    }

    /** A price or a fee, with at most eight decimals. */
    public BigDecimal decimal(Column column) {
        BigDecimal value = amount(column);
        if (value.scale() > FixedPrice.DECIMALS) {
            // What a double leaves behind, as in 0.30000000000000004.
            value = value.round(DOUBLE_DIGITS).stripTrailingZeros();
        }
        if (value.scale() > FixedPrice.DECIMALS || value.abs().compareTo(MOST_PRICE) > 0) {
            throw refusal(column, Message.of("report.out-of-range", text(column)));
        }
        return value.scale() < 0 ? value.setScale(0) : value;
    }

    public @Nullable BigDecimal decimalOrNull(Column column) {
        return has(column) ? decimal(column) : null;
    }

    /** See {@link FixedPrice}. */
    public long fixed(Column column) {
        return FixedPrice.floor(decimal(column));
    }

    /** A whole number from zero up. */
    public long count(Column column) {
        BigDecimal value = parsed(column, text -> Numbers.decimal(text, notation, true));
        if (value.signum() < 0
                || (value.scale() > 0 && value.stripTrailingZeros().scale() > 0)
                || value.compareTo(BigDecimal.valueOf(MOST_QUANTITY)) > 0) {
            throw refusal(column, Message.of("report.not-a-count", text(column)));
        }
        return value.longValue();
    }

    public long quantity(Column column) {
        long quantity = count(column);
        if (quantity == 0) {
            throw refusal(column, Message.of("report.not-positive", text(column)));
        }
        return quantity;
    }

    public LocalDate date(Column column) {
        return parsed(column, text -> Moments.date(text, notation));
    }

    public @Nullable LocalDate dateOrNull(Column column) {
        return has(column) ? date(column) : null;
    }

    /** Moscow nanoseconds. The date and the zone are used only if the cell has none. */
    public long moment(Column column, Supplier<LocalDate> date, ZoneId zone) {
        return parsed(column, text -> Moments.nanos(text, date, zone, notation));
    }

    /** Puts the microseconds of a column of their own, if it has any, in place of the moment's fraction of a second. */
    public long withMicroseconds(long nanos, Column column) {
        if (!has(column)) {
            return nanos;
        }
        long fraction = count(column) * 1_000;
        if (fraction >= MoscowTime.SECOND_NANOS) {
            throw refusal(column, Message.of("report.out-of-range", text(column)));
        }
        return nanos - nanos % MoscowTime.SECOND_NANOS + fraction;
    }

    public Refusal refusal(Column column, Message reason) {
        return new Refusal(
                new Place(place.file(), place.line(), column.name()),
                isShort() ? Message.of("report.short-row", cells.length, expectedCells, reason) : reason);
    }

    /** Whether the row lacks cells, and so may have its values under other headings. */
    public boolean isShort() {
        return cells.length < expectedCells;
    }

    private <T> T parsed(Column column, Function<String, T> parser) {
        String text = code(column);
        try {
            return parser.apply(text);
        } catch (Refusal refused) {
            throw refused.place() == null ? refusal(column, refused.reason()) : refused;
        }
    }

    private static boolean isSpace(char c) {
        // 26 ends a DOS file, and 0x200B is a space of no width.
        return c == ' '
                || c == '\t'
                || c == 26
                || c == '\r'
                || c == '\n'
                || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
    }
}
