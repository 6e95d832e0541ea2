package org.kvant.service.monthend.verify;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.Core;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.measure.Replays;
import org.kvant.service.measure.Tapes;
import org.kvant.store.DataFolder;
import org.kvant.store.exchange.ClosedMonth;
import org.kvant.store.result.DayStore;
import org.kvant.store.result.MatchStore;
import org.kvant.store.trust.CheckStore;
import org.kvant.store.trust.RulingStore;
import org.kvant.store.upload.FileStore;
import org.kvant.store.upload.UploadStore;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** It only reads the data folder, and so may run beside a portal. */
public record Verification(Core core, Exchanges exchanges) {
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
        StoredBytes bytes = new StoredBytes(core);
        findings.accept(bytes.uploads());
        findings.accept(bytes.documents());
        if (closed.isEmpty()) {
            findings.accept(new Finding(Message.of("verify.none-closed"), List.of()));
        }
        for (YearMonth month : only == null ? closed : List.of(only)) {
            Core uncached = withEmptyCache(scratch);
            Tapes tapes = new Tapes(
                    new FileStore(uncached.folder()),
                    new UploadStore(core.database()),
                    uncached.folder(),
                    core.settings().limits());
            EarlierReading earlier = new EarlierReading(
                    new UploadStore(core.database()),
                    new DayStore(core.database()),
                    new MatchStore(core.database()),
                    tapes,
                    core.settings().limits().liveOrders(),
                    uncached.folder().tmp());
            findings.accept(new Recalculation(
                            core,
                            new Replays(
                                    earlier.days(),
                                    earlier.uploads(),
                                    new CheckStore(core.database()),
                                    new RulingStore(core.database()),
                                    tapes,
                                    earlier.mostOrders(),
                                    earlier.scratch()),
                            earlier,
                            month)
                    .under(exchanges.of(month)));
        }
    }

    /** The same database and stored files, with none of the portal's parsed tapes, nor those of the month before. */
    private Core withEmptyCache(Path scratch) {
        DataFolder folder = new DataFolder(scratch);
        try {
            DataFolder.empty(scratch);
            Files.createDirectory(folder.cache());
            Files.createDirectory(folder.tmp());
            Files.createSymbolicLink(folder.files(), core.folder().files());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Core(
                folder,
                core.database(),
                core.clock(),
                core.settings(),
                core.metrics(),
                core.audit(),
                core.firms(),
                core.users(),
                core.sessions(),
                core.tokens(),
                core.changes(),
                core.freezer());
    }
}
