package org.kvant.table;

import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** A table that can be read once someone says what its columns, its words or its date are. */
public final class UnknownTable extends Refusal {
    private final transient TablePreview preview;

    public UnknownTable(Place place, Message reason, TablePreview preview) {
        super(place, reason);
        this.preview = preview;
    }

    public TablePreview preview() {
        return preview;
    }
}
