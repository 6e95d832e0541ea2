package org.kvant.service.measure;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.apache.commons.io.input.ProxyInputStream;

/** Tells how many bytes have been read. */
public final class ProgressStream extends ProxyInputStream {
    private final LongConsumer progress;
    private long bytes;

    public ProgressStream(InputStream source, LongConsumer progress) {
        super(source);
        this.progress = progress;
    }

    @Override
    protected void afterRead(int count) throws IOException {
        bytes += Math.max(0, count);
        progress.accept(bytes);
    }
}
