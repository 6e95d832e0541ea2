package org.kvant.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/**
 * A stream that says whose fault a failure is, where that is still known: a decompressor's failure is the file's, and a
 * disk's is ours. It throws no checked exception, so no library above it can mistake one for the other.
 */
final class GuardedInput extends InputStream {
    private final InputStream source;
    private final Function<IOException, RuntimeException> blame;
    private final IntConsumer counter;

    private GuardedInput(InputStream source, Function<IOException, RuntimeException> blame, IntConsumer counter) {
        this.source = source;
        this.blame = blame;
        this.counter = counter;
    }

    static GuardedInput stored(InputStream source) {
        return new GuardedInput(source, UncheckedIOException::new, bytes -> {});
    }

    static GuardedInput unpacked(String name, InputStream source, IntConsumer counter) {
        return new GuardedInput(source, failure -> damaged(name), counter);
    }

    static Refusal damaged(String name) {
        return new Refusal(Place.of(name), Message.of("report.damaged-archive"));
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int at, int length) {
        Interruption.check();
        try {
            int count = source.read(into, at, length);
            counter.accept(Math.max(count, 0));
            return count;
        } catch (IOException e) {
            Interruption.check();
            throw blame.apply(e);
        }
    }
}
