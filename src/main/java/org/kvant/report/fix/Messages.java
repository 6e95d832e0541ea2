package org.kvant.report.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.kvant.input.ByteWords;
import org.kvant.input.Lines;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/**
 * Hands a log's messages over in order. The caller's thread reads and splits the lines; once there are many, a second
 * thread takes the messages, for what each means depends on those before it.
 */
final class Messages {
    private static final int BATCH_LINES = 2_048;
    private static final int BATCH_BYTES = 1 << 20;

    private final Lines lines;
    private boolean ended;

    /**
     * What takes a message, and what takes the place of a line that has text but none.
     *
     * @param ahead sees each message first, on the caller's thread
     */
    record Reader(Consumer<FixMessage> ahead, Consumer<FixMessage> message, Consumer<Place> other) {}

    private Messages(Lines lines) {
        this.lines = lines;
    }

    /** The reader has finished with every line, or with those before a refused one, when this ends. */
    static void read(Lines lines, Reader reader) {
        Messages source = new Messages(lines);
        Runnable first = source.nextBatch(reader);
        if (source.ended) {
            first.run();
            return;
        }
        ExecutorService second = Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, "fix-reader");
            thread.setDaemon(true);
            return thread;
        });
        CompletableFuture<Void> taken = CompletableFuture.runAsync(first, second);
        try {
            while (!source.ended) {
                Runnable next = source.nextBatch(reader);
                taken.join();
                taken = CompletableFuture.runAsync(next, second);
            }
            taken.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            taken.exceptionally(failure -> null).join();
            second.shutdown();
        }
    }

    /** A refusal waits its turn, so that it is of the first bad line. */
    private Runnable nextBatch(Reader reader) {
        List<Runnable> steps = new ArrayList<>(BATCH_LINES);
        try {
            for (int bytes = 0; !ended && steps.size() < BATCH_LINES && bytes < BATCH_BYTES; ) {
                byte[] line = lines.nextPadded();
                ended = line == null;
                if (line != null) {
                    bytes += line.length;
                    add(line, reader, steps);
                }
            }
        } catch (Refusal refusal) {
            ended = true;
            steps.add(() -> {
                throw refusal;
            });
        }
        return () -> steps.forEach(Runnable::run);
    }

    private void add(byte[] line, Reader reader, List<Runnable> steps) {
        Place place = Place.of(lines.file(), lines.number());
        FixMessage message = MessageParser.parse(line, place);
        if (message != null) {
            reader.ahead().accept(message);
            steps.add(() -> reader.message().accept(message));
        } else if (!Lines.decode(line, 0, line.length - ByteWords.PADDING).isBlank()) {
            steps.add(() -> reader.other().accept(place));
        }
    }
}
