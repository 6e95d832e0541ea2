package org.kvant.replay;

/** Nanoseconds by cause. With the time present they add up to the quantum. */
public record LostTime(long noQuotes, long noBid, long noAsk, long crossed, long tooSmall, long tooWide) {
    static LostTime of(long[] byCause) {
        return new LostTime(byCause[0], byCause[1], byCause[2], byCause[3], byCause[4], byCause[5]);
    }

    public long nanos(Cause cause) {
        return switch (cause) {
            case NO_QUOTES -> noQuotes;
            case NO_BID -> noBid;
            case NO_ASK -> noAsk;
            case CROSSED -> crossed;
            case TOO_SMALL -> tooSmall;
            case TOO_WIDE -> tooWide;
        };
    }
}
