package org.kvant.replay;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.event.OrderEvents;
import org.kvant.event.Origin;
import org.kvant.event.Reports;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Counts doubtful order rows without allocating: a log with no trade report has one in every fill. */
final class RowWarnings {
    private static final Warning.Kind[] KINDS = Warning.Kind.values();

    private final Reports reports;
    private @Nullable Tally[] byFileAndKind = new Tally[KINDS.length];

    private static final class Tally {
        private final LongArrayList origins = new LongArrayList();
        private long count;
    }

    RowWarnings(Reports reports) {
        this.reports = reports;
    }

    void add(Warning.Kind kind, long origin) {
        int file = OrderEvents.file(origin);
        int index = file * KINDS.length + kind.ordinal();
        if (index >= byFileAndKind.length) {
            byFileAndKind = Arrays.copyOf(byFileAndKind, (file + 1) * KINDS.length);
        }
        Tally tally = byFileAndKind[index];
        if (tally == null) {
            tally = new Tally();
            byFileAndKind[index] = tally;
        }
        if (tally.count++ < Warnings.EXAMPLES) {
            tally.origins.add(origin);
        }
    }

    Origin origin(long origin) {
        return reports.origin(origin);
    }

    Refusal refusal(long origin, Message reason) {
        return new Refusal(origin(origin).place(), reason);
    }

    List<Warning> list() {
        List<Warning> warnings = new ArrayList<>();
        for (int index = 0; index < byFileAndKind.length; index++) {
            Tally tally = byFileAndKind[index];
            if (tally != null) {
                List<Origin> examples =
                        tally.origins.longStream().mapToObj(this::origin).toList();
                warnings.add(
                        new Warning(KINDS[index % KINDS.length], examples.get(0).source(), tally.count, examples));
            }
        }
        return warnings;
    }
}
