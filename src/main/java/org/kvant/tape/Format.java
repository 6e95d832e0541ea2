package org.kvant.tape;

import org.kvant.text.Message;

/** A kind of report. A receipt names it by the message {@code report.format-NAME}. */
public record Format(String name) {
    public Message title() {
        return Message.of("report.format-" + name);
    }
}
