package org.kvant.service;

import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** A refusal of one named input, which a form shows beside that field. */
public final class FieldRefusal extends Refusal {
    private final String field;

    public FieldRefusal(String field, Message reason) {
        super(reason);
        this.field = field;
    }

    public String field() {
        return field;
    }
}
