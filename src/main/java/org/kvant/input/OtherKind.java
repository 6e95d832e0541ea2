package org.kvant.input;

import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** A file that is sound, but not of a kind being looked for. Among other files of a package it is passed over. */
public final class OtherKind extends Refusal {
    private final transient @Nullable Refusal whenAlone;

    public OtherKind(Place place, Message reason) {
        super(place, reason);
        whenAlone = null;
    }

    /** For a file that, sent alone, gets a refusal of another class. */
    public OtherKind(Refusal whenAlone) {
        super(whenAlone.place(), whenAlone.reason());
        this.whenAlone = whenAlone;
    }

    Refusal whenAlone() {
        return whenAlone == null ? this : whenAlone;
    }
}
