package org.kvant.replay;

/**
 * A what-if: the same orders and fills, but each quote narrower and larger.
 *
 * @param ticksTighter taken off the spread, which stays at least one tick
 * @param percentLarger added to whatever size was resting
 */
public record QuoteChange(int ticksTighter, int percentLarger) {
    public static final QuoteChange NONE = new QuoteChange(0, 0);

    /** The real size that, made larger, reaches the minimum. */
    long sizeNeededFor(long minSize) {
        return -Math.floorDiv(-minSize * 100, 100L + percentLarger);
    }
}
