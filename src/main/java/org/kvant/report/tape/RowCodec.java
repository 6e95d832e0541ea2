package org.kvant.report.tape;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.kvant.event.Action;
import org.kvant.event.Liquidity;
import org.kvant.event.OrderType;
import org.kvant.event.Side;

/**
 * Writes or reads rows as differences from the row before. A row is a three-byte head, which holds its flags and the
 * length of each number, and then the numbers. Unlike varints, those are read without a branch per byte.
 */
final class RowCodec {
    /** The most that a restart and a row take, with room for an eight-byte access at the end. */
    static final int MOST_BYTES = 112;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final Action[] ACTIONS = Action.values();
    private static final OrderType[] TYPES = OrderType.values();
    private static final Side[] SIDES = Side.values();
    private static final FeeKnown[] FEES = FeeKnown.values();
    private static final Liquidity[] LIQUIDITIES = Liquidity.values();
    private static final long[] MASKS = {0, 0xFFL, 0xFFFFL, 0xFFFFFFL, -1L >>> 32, -1L >>> 24, -1L >>> 16, -1L};

    // The head: action in bits 0-1, type in 2-3, side in 4, four flags, and five lengths of three bits from bit 9.
    private static final int RESTART = 3;
    private static final int IN_MICROS = 1 << 5;
    private static final int IN_HUNDREDTHS = 1 << 6;
    private static final int NEW_ACCOUNT = 1 << 7;
    private static final int DETAILS = 1 << 8;
    private static final long MICRO = 1_000;
    private static final long HUNDREDTH = 1_000_000;

    byte[] bytes;
    int at;

    private long timeNanos;
    private long line;
    private long orderId;
    private long price;
    private long number;
    private int account;

    RowCodec(int capacity) {
        this(new byte[capacity]);
    }

    RowCodec(byte[] buffer) {
        bytes = buffer;
    }

    void write(Row row) {
        reserve(MOST_BYTES);
        long elapsed = row.timeNanos - timeNanos;
        long move = row.price - price;
        int head = row.action.ordinal() | row.type.ordinal() << 2 | row.side.ordinal() << 4;
        if (elapsed % MICRO == 0) {
            elapsed /= MICRO;
            head |= IN_MICROS;
        }
        if (move % HUNDREDTH == 0) {
            move /= HUNDREDTH;
            head |= IN_HUNDREDTHS;
        }
        int start = at;
        at += 3;
        head |= put(elapsed) << 9 | put(row.orderId - orderId) << 12 | put(move) << 15 | put(row.line - line) << 18;
        // "All that is left" is the largest long, which this turns into zero.
        head |= put((row.quantity + 1) & Long.MAX_VALUE) << 21;
        if (row.account != account) {
            head |= NEW_ACCOUNT;
            WORD.set(bytes, at, (long) row.account);
            at += 3;
        }
        if (row.hasDetails()) {
            head |= DETAILS;
            writeDetails(row);
        }
        bytes[start] = (byte) head;
        bytes[start + 1] = (byte) (head >> 8);
        bytes[start + 2] = (byte) (head >> 16);
        timeNanos = row.timeNanos;
        orderId = row.orderId;
        price = row.price;
        line = row.line;
        account = row.account;
    }

    void read(Row row) {
        if ((bytes[at] & 3) == RESTART) {
            line = (long) WORD.get(bytes, at) >>> 8;
            at += Long.BYTES;
            timeNanos = 0;
            orderId = 0;
            price = 0;
            number = 0;
            account = 0;
        }
        int head = (int) (long) WORD.get(bytes, at);
        at += 3;
        row.action = ACTIONS[head & 3];
        row.type = TYPES[head >> 2 & 3];
        row.side = SIDES[head >> 4 & 1];
        timeNanos += take(head >> 9) * ((head & IN_MICROS) == 0 ? 1 : MICRO);
        orderId += take(head >> 12);
        price += take(head >> 15) * ((head & IN_HUNDREDTHS) == 0 ? 1 : HUNDREDTH);
        line += take(head >> 18);
        row.quantity = (take(head >> 21) - 1) & Long.MAX_VALUE;
        if ((head & NEW_ACCOUNT) != 0) {
            account = (int) ((long) WORD.get(bytes, at) & MASKS[3]);
            at += 3;
        }
        if ((head & DETAILS) != 0) {
            readDetails(row);
        } else if (row.hasDetails()) {
            row.clearDetails();
        }
        row.timeNanos = timeNanos;
        row.orderId = orderId;
        row.price = price;
        row.line = line;
        row.account = account;
    }

    /** Appends rows that were written on their own, with lines counted from {@code linesBefore}. */
    void append(RowCodec rows, long linesBefore) {
        reserve(Long.BYTES + rows.at);
        WORD.set(bytes, at, linesBefore << 8 | RESTART);
        System.arraycopy(rows.bytes, 0, bytes, at + Long.BYTES, rows.at);
        at += Long.BYTES + rows.at;
    }

    private void writeDetails(Row row) {
        int start = at;
        at += 2;
        int head = put(row.number - number) | put(row.fee) << 3 | put(row.orderQuantity) << 6;
        head |= row.feeKnown.ordinal() << 9 | row.liquidity.ordinal() << 11;
        bytes[start] = (byte) head;
        bytes[start + 1] = (byte) (head >> 8);
        number = row.number;
    }

    private void readDetails(Row row) {
        int head = (int) (long) WORD.get(bytes, at);
        at += 2;
        number += take(head);
        row.number = number;
        row.fee = take(head >> 3);
        row.orderQuantity = take(head >> 6);
        row.feeKnown = FEES[head >> 9 & 3];
        row.liquidity = LIQUIDITIES[head >> 11 & 3];
    }

    /** Returns the length code: the number of bytes, or 7 for eight. */
    private int put(long value) {
        long zigzag = value << 1 ^ value >> 63;
        int code = Math.min(7, (71 - Long.numberOfLeadingZeros(zigzag)) >> 3);
        WORD.set(bytes, at, zigzag);
        at += length(code);
        return code;
    }

    private long take(int codeInLowBits) {
        int code = codeInLowBits & 7;
        long zigzag = (long) WORD.get(bytes, at) & MASKS[code];
        at += length(code);
        return zigzag >>> 1 ^ -(zigzag & 1);
    }

    private static int length(int code) {
        return code + ((code + 1) >> 3);
    }

    private void reserve(int more) {
        if (at + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(at + more, bytes.length * 2));
        }
    }
}
