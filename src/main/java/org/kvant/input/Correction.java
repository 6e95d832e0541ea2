package org.kvant.input;

import org.kvant.text.Message;

/** A way in which the readers take a file otherwise than an earlier edition of them did. */
public enum Correction {
    FIX_GATE(2),
    FIX_RESEND(2),
    FIX_TRADE_CAPTURE(2),
    FIX_ORDER_END(2),
    SPREAD(2),
    ICEBERG(2),
    DELETED_RECORD(2),
    QUIK_STATES(2),
    ORDER_LIFE(2),
    REPEATED_ADD(2),
    OVERLAPPING_LOGS(2);

    /** Raising it has every tape made, and every date of an open month measured, again. */
    public static final int READERS_EDITION = 2;

    private final int edition;

    Correction(int edition) {
        this.edition = edition;
    }

    public boolean isNewerThan(int readersEdition) {
        return edition > readersEdition;
    }

    public Message title() {
        return Message.named("verify.correction-", this);
    }
}
