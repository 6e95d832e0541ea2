package org.kvant.faults;

import java.io.UncheckedIOException;

/** A piece of work on a portal, which a client can repeat after losing its connection. */
record Step(String phase, Runnable action) {
    boolean finishes() {
        try {
            action.run();
            return true;
        } catch (UncheckedIOException connectionLost) {
            return false;
        }
    }
}
