package org.kvant.service.measure;

import java.nio.file.Path;
import java.util.List;
import org.kvant.report.ReadLimits;
import org.kvant.report.ReadOptions;
import org.kvant.service.Settings;

public final class ReadSettings {
    private ReadSettings() {}

    /** The operator's limits as the readers take them, with no column mapping. */
    public static ReadOptions options(Settings.Limits limits, Path scratch) {
        return new ReadOptions(
                new ReadLimits(limits.unpackedBytes(), limits.archiveEntries(), limits.lineBytes()),
                List.of(),
                scratch);
    }
}
