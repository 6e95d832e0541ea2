package org.kvant.service.monthend.verify;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.DataFolder;
import org.kvant.store.exchange.ClosedMonth;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** It only reads the data folder, and so may run beside a portal. */
public record Verification(
        Exchanges exchanges, StoredBytes bytes, Function<DataFolder, Recalculation> recalculationIn) {
    /**
     * Tells each finding as it is made.
     *
     * @param only none for every closed month
     * @param scratch an empty folder, where the files are parsed afresh
     */
    public void run(Actor actor, @Nullable YearMonth only, Path scratch, Consumer<Finding> findings) {
        actor.requireAdmin();
        List<YearMonth> closed =
                exchanges.state().closed().stream().map(ClosedMonth::month).toList();
        if (only != null && !closed.contains(only)) {
            throw new Refusal(Message.of("verify.not-closed", only));
        }

        findings.accept(bytes.uploads());
        findings.accept(bytes.documents());
        if (closed.isEmpty()) {
            findings.accept(new Finding(Message.of("verify.none-closed"), List.of()));
        }
        for (YearMonth month : only == null ? closed : List.of(only)) {
            findings.accept(recalculationIn.apply(emptyCache(scratch)).of(month, exchanges.of(month)));
        }
    }

    /** Holds none of the portal's parsed tapes, nor those of the month before. */
    private static DataFolder emptyCache(Path scratch) {
        DataFolder folder = new DataFolder(scratch);
        try {
            DataFolder.empty(scratch);
            Files.createDirectory(folder.cache());
            Files.createDirectory(folder.tmp());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return folder;
    }
}
