package org.kvant.obligation;

import org.kvant.text.Message;

/** Ends the derivation of one obligation, which is then not measurable. */
final class MissingData extends RuntimeException {
    private final transient Message why;

    MissingData(Message why) {
        // Every future date lacks its prices, so this is common, and a stack trace would be wasted.
        super(null, null, false, false);
        this.why = why;
    }

    Message why() {
        return why;
    }
}
