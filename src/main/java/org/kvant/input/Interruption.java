package org.kvant.input;

import java.util.concurrent.CancellationException;

/** Lets a long read be stopped. The thread's flag stays set. */
public final class Interruption {
    private Interruption() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
