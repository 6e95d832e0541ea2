package org.kvant.service.measure;

import java.nio.file.Path;
import org.kvant.input.ReadLimits;
import org.kvant.input.ReadOptions;
import org.kvant.service.Settings;

public final class ReadSettings {
    private ReadSettings() {}

    /** The operator's limits as the readers take them. */
    public static ReadOptions options(Settings.Limits limits, Path scratch) {
        return new ReadOptions(
                new ReadLimits(limits.unpackedBytes(), limits.archiveEntries(), limits.lineBytes()), scratch);
    }
}
