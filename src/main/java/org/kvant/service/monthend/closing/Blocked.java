package org.kvant.service.monthend.closing;

import java.time.YearMonth;
import java.util.List;
import org.kvant.statement.Wording;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** A month cannot be closed yet. */
public final class Blocked extends Refusal {
    private final transient List<Message> reasons;

    Blocked(YearMonth month, List<Message> reasons) {
        super(Message.of(
                "closing.blocked",
                Wording.month(month),
                reasons.stream()
                        .reduce((some, next) -> Message.of("closing.also", some, next))
                        .orElseThrow()));
        this.reasons = reasons;
    }

    public List<Message> reasons() {
        return reasons;
    }
}
