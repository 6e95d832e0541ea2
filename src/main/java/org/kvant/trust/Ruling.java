package org.kvant.trust;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import org.kvant.text.Message;

/** An admin's decision on a doubt, which is kept as it stood then. */
public record Ruling(
        long id, YearMonth month, Doubt doubt, boolean setAside, String reason, Instant madeAt, Message madeBy) {
    public static List<DoubtedRows> rowsSetAside(List<Ruling> rulings) {
        return rulings.stream()
                .filter(Ruling::setAside)
                .flatMap(ruling -> ruling.doubt().rows().stream())
                .toList();
    }

    public Message verdict() {
        return Message.of(setAside ? "trust.rows-set-aside" : "trust.accepted");
    }
}
