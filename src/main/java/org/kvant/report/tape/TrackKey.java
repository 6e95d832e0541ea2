package org.kvant.report.tape;

/**
 * What parts one file's rows into tracks.
 *
 * @param session the exchange's session number, or {@link #NO_SESSION}
 */
public record TrackKey(TrackKind kind, long epochDay, String contract, long session) {
    public static final long NO_SESSION = -1;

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
