package org.kvant.tape;

import java.time.LocalTime;
import org.kvant.market.MoscowTime;

/**
 * What parts one file's rows into tracks.
 *
 * @param session the exchange's session number, or one of the constants
 */
public record TrackKey(TrackKind kind, long epochDay, String contract, long session) {
    /** The rows bear on their own date alone. */
    public static final long NO_SESSION = -1;
    /** Rows with no session in a file that has sessions. Their fills and cancels may be of any session's orders. */
    public static final long ANY_SESSION = -2;
    /** Orders of a table that were withdrawn on a later date. Their cancels stand in the track of their entry. */
    public static final long OVERNIGHT = -3;
    /** The same, of orders entered so late that they may belong to the next trading day. */
    public static final long OVERNIGHT_FROM_EVENING = -4;

    /** The New Year holidays, and so the furthest that a row can bear on another date. */
    public static final int LONGEST_GAP_DAYS = 6;

    /** Until March 2026 a trading day began with the evening before it, after this time. */
    private static final long EVENING_NANOS = LocalTime.of(18, 45).toNanoOfDay();

    public static boolean isEvening(long timeNanos) {
        return timeNanos % MoscowTime.DAY_NANOS >= EVENING_NANOS;
    }

    // Written out, since the generated methods cost tens of milliseconds at their first call.
    @Override
    public boolean equals(Object other) {
        return other instanceof TrackKey key
                && kind == key.kind
                && epochDay == key.epochDay
                && session == key.session
                && contract.equals(key.contract);
    }

    @Override
    public int hashCode() {
        return (contract.hashCode() * 31 + Long.hashCode(epochDay * 1021 + session)) * 31 + kind.ordinal();
    }
}
