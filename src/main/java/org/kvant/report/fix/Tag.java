package org.kvant.report.fix;

import org.jspecify.annotations.Nullable;
import org.kvant.input.Column;

/** The fields of a message that are read. */
enum Tag {
    MESSAGE_TYPE(35),
    SENDER(49),
    TARGET(56),
    SEQUENCE(34),
    SENT(52),
    FIRST_SENT(122),
    POSSIBLE_DUPLICATE(43),
    POSSIBLE_RESEND(97),
    COPY(797),
    GAP_FILL(123),
    NEXT_SEQUENCE(36),
    ACCOUNT(1),
    SYMBOL(55),
    SESSION(336),
    ORDER(37),
    SECONDARY_ORDER(198),
    CLIENT_ORDER(11),
    OLD_CLIENT_ORDER(41),
    OLD_ORDER(9945),
    FIRST_ORDER(20038),
    LINK(583),
    SIDE(54),
    ORDER_TYPE(40),
    PRICE(44),
    ORDER_QUANTITY(38),
    LEFT(151),
    FILLED(14),
    DISPLAY_QUANTITY(1138),
    MAX_FLOOR(111),
    EXECUTION_TYPE(150),
    TIME_IN_FORCE(59),
    EXPIRY(432),
    FLAGS(20008),
    PARTY_ROLE(452),
    TIME(60),
    MICROSECONDS(9412),
    LEGS(555),
    SECURITY_TYPE(167),
    CFI(461),
    MULTILEG_REPORT(442),
    TRADE_PRICE(31),
    TRADE_QUANTITY(32),
    LIQUIDITY(851),
    AGGRESSOR(1057),
    COMMISSION(12),
    FEES(137),
    EXECUTION(17),
    CANCELLED_EXECUTION(19),
    GATE_TRADE(527),
    TRADE(1003),
    MATCH(880),
    TRADE_REPORT(571),
    TRADE_KIND(828),
    REPORT_ACTION(487),
    REPORT_TYPE(856),
    MASS_CANCEL_TYPE(530),
    MASS_CANCEL_RESULT(531),
    AFFECTED_ORDERS(533),
    SEGMENT(1300),
    CHECKSUM(10);

    private static final @Nullable Tag[] BY_NUMBER = new Tag[FIRST_ORDER.number + 1];

    static {
        for (Tag tag : values()) {
            BY_NUMBER[tag.number] = tag;
        }
    }

    private final int number;

    Tag(int number) {
        this.number = number;
    }

    /** Null unless it is one that is read. */
    static @Nullable Tag of(long number) {
        return number >= 0 && number < BY_NUMBER.length ? BY_NUMBER[(int) number] : null;
    }

    /** There are no more tags than bits in a word. */
    long bit() {
        return 1L << ordinal();
    }

    /** In a record of this tag alone. */
    Column column() {
        return new Column(Integer.toString(number), 0);
    }
}
