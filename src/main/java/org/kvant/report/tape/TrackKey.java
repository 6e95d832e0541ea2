package org.kvant.report.tape;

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
