package org.kvant.table;

import org.kvant.event.Liquidity;
import org.kvant.event.OrderType;
import org.kvant.input.Cells;
import org.kvant.input.Column;

/** The exchange's 64 status bits of an order, or of one side of a trade. */
public final class StatusBits {
    private static final long IMMEDIATE_OR_CANCEL = 0x2;
    private static final long NOT_A_QUOTE = 0x4;
    private static final long FILL_OR_KILL = 0x80000;
    private static final long NEGOTIATED = 0x4000000 | 0x8000_0000L;
    private static final long CLEARING_TRADE = 0x2000000;
    private static final long SPREAD = 0x8000000;
    private static final long ACTIVE = 1L << 41;
    private static final long PASSIVE = 1L << 42;
    private static final long ICEBERG = 1L << 47;
    private static final long ICEBERG_REFILL = 1L << 53;

    private StatusBits() {}

    /** Written in decimal, signed or not, or in hexadecimal after 0x. */
    public static long read(Cells cells, Column column) {
        String text = cells.code(column);
        try {
            if (text.startsWith("0x") || text.startsWith("0X")) {
                return Long.parseUnsignedLong(text.substring(2), 16);
            }
            return text.startsWith("-") ? Long.parseLong(text) : Long.parseUnsignedLong(text);
        } catch (NumberFormatException otherSpelling) {
            return cells.id(column);
        }
    }

    public static OrderType type(long bits) {
        if ((bits & NEGOTIATED) != 0) {
            return OrderType.NEGOTIATED;
        }
        if ((bits & NOT_A_QUOTE) != 0) {
            return OrderType.INDICATIVE;
        }
        return (bits & (IMMEDIATE_OR_CANCEL | FILL_OR_KILL)) != 0 ? OrderType.IOC : OrderType.LIMIT;
    }

    public static boolean isIceberg(long bits) {
        return (bits & ICEBERG) != 0;
    }

    public static boolean isRefill(long bits) {
        return (bits & ICEBERG_REFILL) != 0;
    }

    public static boolean isSpread(long bits) {
        return (bits & SPREAD) != 0;
    }

    public static boolean isClearingTrade(long bits) {
        return (bits & CLEARING_TRADE) != 0;
    }

    public static Liquidity liquidity(long bits) {
        if ((bits & PASSIVE) != 0) {
            return Liquidity.PASSIVE;
        }
        return (bits & ACTIVE) != 0 ? Liquidity.ACTIVE : Liquidity.UNCERTAIN;
    }
}
