package org.kvant.service.monthend.verify;

import java.util.List;
import org.kvant.text.Message;

/**
 * The outcome of one step of a verification; it passes if it has no fault.
 *
 * @param explained differences that corrections of the readers account for, and those corrections
 */
public record Finding(Message checked, List<Message> faults, List<Message> explained) {
    Finding(Message checked, List<Message> faults) {
        this(checked, faults, List.of());
    }
}
