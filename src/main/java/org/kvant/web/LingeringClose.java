package org.kvant.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import org.slf4j.LoggerFactory;

/**
 * Lets a client that is still sending hear why it was refused. A socket that is closed with bytes unread is reset, and the
 * reset can destroy the answer: nginx then gives 502. So the answer goes first, and the body is discarded for a while.
 */
final class LingeringClose {
    private static final Duration LONGEST = Duration.ofSeconds(5);
    private static final int BUFFER_BYTES = 64 * 1024;
    private static final String WANTED = LingeringClose.class.getName();

    private LingeringClose() {}

    /** Before the answer is written. */
    static void announce(Context context) throws IOException {
        boolean large =
                context.req().getContentLengthLong() > BUFFER_BYTES || context.header("Transfer-Encoding") != null;
        // A client that waits for leave to send must not be given it, and watches for an answer by itself.
        if (context.statusCode() >= 400
                && large
                && context.header("Expect") == null
                && !context.req().getInputStream().isFinished()) {
            context.header("Connection", "close").attribute(WANTED, true);
        }
    }

    /** After the answer is written. */
    static void finish(Context context) {
        if (context.attribute(WANTED) == null) {
            return;
        }
        long end = System.nanoTime() + LONGEST.toNanos();
        byte[] discarded = new byte[BUFFER_BYTES];
        try {
            context.res().getOutputStream().close();
            InputStream body = context.req().getInputStream();
            int read = 0;
            while (read >= 0 && System.nanoTime() - end < 0) {
                read = body.read(discarded);
            }
        } catch (IOException hungUp) {
            LoggerFactory.getLogger(LingeringClose.class).debug("The client left after its refusal");
        }
    }
}
