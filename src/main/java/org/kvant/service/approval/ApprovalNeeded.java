package org.kvant.service.approval;

import java.util.function.Function;
import org.kvant.store.approval.HeldForm;
import org.kvant.text.Message;

/** Rolls back a change that no second admin has approved. Whoever catches it, outside the transaction, files the request. */
public final class ApprovalNeeded extends RuntimeException {
    private final transient Function<HeldForm, Message> filing;

    ApprovalNeeded(Function<HeldForm, Message> filing) {
        this.filing = filing;
    }

    /** Returns what to tell the one who asked. */
    public Message file(HeldForm form) {
        return filing.apply(form);
    }
}
