package org.kvant.live;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kvant.input.TempFile;
import org.kvant.tape.Splice;
import org.kvant.tape.Tally;
import org.kvant.tape.Tape;
import org.kvant.tape.merge.TapeSource;

/** The rows of one upload or stream that a running day still needs. */
final class Window implements AutoCloseable {
    private final Path scratch;

    private TapeSource source;
    private @Nullable TempFile ownFile;
    private long rowCount;

    Window(TapeSource source, Path scratch) {
        this.source = source;
        this.scratch = scratch;
        rowCount = source.tape().index().tracks().stream()
                .flatMap(track -> track.tallies().stream())
                .mapToLong(Tally::rows)
                .sum();
    }

    TapeSource source() {
        return source;
    }

    long rowCount() {
        return rowCount;
    }

    void add(Tape more, Splice.Choice choice) {
        rewrite(splice -> {
            splice.add(source.tape(), (rows, at) -> true);
            splice.add(more, choice);
        });
    }

    void keep(Splice.Choice choice) {
        rewrite(splice -> splice.add(source.tape(), choice));
    }

    @Override
    public void close() {
        if (ownFile != null) {
            ownFile.close();
        }
    }

    private void rewrite(Consumer<Splice> filling) {
        TempFile file = TempFile.in(scratch);
        try (Splice splice = new Splice(file.path())) {
            filling.accept(splice);
            source = new TapeSource(source.id(), splice.finish(scratch), source.filter(), source.fromExchange());
            rowCount = splice.rowCount();
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
        close();
        ownFile = file;
    }
}
