package org.kvant.service;

import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** A refusal for size or quota: 413 over HTTP. */
public final class TooLarge extends Refusal {
    public TooLarge(Message reason) {
        super(reason);
    }
}
