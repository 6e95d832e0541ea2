package org.kvant.input;

/**
 * Bounds on one file, past which it is refused.
 *
 * @param unpackedBytes of all the files in it together
 */
public record ReadLimits(long unpackedBytes, int archiveEntries, int lineBytes) {
    public static final ReadLimits DEFAULT = new ReadLimits(64L << 30, 2_000, 64 << 10);
}
