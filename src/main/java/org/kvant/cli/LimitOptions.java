package org.kvant.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Settings.Limits;
import picocli.CommandLine.Option;

/** The bounds on one file, for every command that reads reports. */
final class LimitOptions {
    @Option(
            names = "--max-upload",
            paramLabel = "SIZE",
            converter = Quantities.Bytes.class,
            defaultValue = "${env:KVANT_MAX_UPLOAD}",
            description = "The largest file as sent (default: 8GB).")
    private @Nullable Long uploadBytes;

    @Option(
            names = "--max-unpacked",
            paramLabel = "SIZE",
            converter = Quantities.Bytes.class,
            defaultValue = "${env:KVANT_MAX_UNPACKED}",
            description = "The most that one file may unpack to (default: 64GB).")
    private @Nullable Long unpackedBytes;

    @Option(
            names = "--max-archive-entries",
            paramLabel = "N",
            converter = Quantities.Count.class,
            defaultValue = "${env:KVANT_MAX_ARCHIVE_ENTRIES}",
            description = "The most files in an archive (default: 2000).")
    private @Nullable Integer archiveEntries;

    @Option(
            names = "--max-line",
            paramLabel = "SIZE",
            converter = Quantities.FewBytes.class,
            defaultValue = "${env:KVANT_MAX_LINE}",
            description = "The longest line (default: 64KB).")
    private @Nullable Integer lineBytes;

    @Option(
            names = "--max-live-orders",
            paramLabel = "N",
            converter = Quantities.Count.class,
            defaultValue = "${env:KVANT_MAX_LIVE_ORDERS}",
            description = "The most orders live at one time (default: 1000000).")
    private @Nullable Integer liveOrders;

    Limits limits() {
        return new Limits(
                Objects.requireNonNullElse(uploadBytes, Limits.DEFAULT.uploadBytes()),
                Objects.requireNonNullElse(unpackedBytes, Limits.DEFAULT.unpackedBytes()),
                Objects.requireNonNullElse(archiveEntries, Limits.DEFAULT.archiveEntries()),
                Objects.requireNonNullElse(lineBytes, Limits.DEFAULT.lineBytes()),
                Objects.requireNonNullElse(liveOrders, Limits.DEFAULT.liveOrders()));
    }
}
