package org.kvant.web;

import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** A refusal with an HTTP status of its own, such as 409. */
public final class Rejection extends Refusal {
    private final int status;

    public Rejection(int status, Message reason) {
        super(reason);
        this.status = status;
    }

    int status() {
        return status;
    }
}
