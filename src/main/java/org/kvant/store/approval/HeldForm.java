package org.kvant.store.approval;

import java.util.List;

/** A POST that waits to be sent again. A stored format: its names must not change. */
public record HeldForm(String action, List<Field> fields) {
    public record Field(String name, String value) {}
}
