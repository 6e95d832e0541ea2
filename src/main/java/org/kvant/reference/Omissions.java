package org.kvant.reference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.kvant.input.Notice;
import org.kvant.text.Message;
import org.kvant.text.Place;

/** Counts the sound rows of the exchange's files that are left out, by reason, and keeps warnings that name a code. */
final class Omissions {
    static final Message SPREAD = Message.of("iss.spreads");
    static final Message AGAINST_LIST = Message.of("iss.against-list");
    static final Message DISPUTED_TERMS = Message.of("iss.disputed-terms");
    static final Message DISPUTED_PRICE = Message.of("iss.disputed-price");
    static final Message OVERRULED_PRICE = Message.of("iss.overruled-price");
    static final Message UNNUMBERED = Message.of("iss.unnumbered");

    private static final int EXAMPLES = 5;
    private static final int MOST_WARNINGS = 50;

    private final Map<Message, Notice> counts = new LinkedHashMap<>();
    private final Set<Message> warnings = new LinkedHashSet<>();

    void add(Message reason, Place place) {
        Notice before = counts.getOrDefault(reason, new Notice(reason, true, 0, List.of()));
        List<Place> examples = new ArrayList<>(before.examples());
        if (examples.size() < EXAMPLES && !examples.contains(place)) {
            examples.add(place);
        }
        counts.put(reason, new Notice(reason, true, before.count() + 1, examples));
    }

    void warn(Message warning) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(warning);
        }
    }

    List<Notice> notices() {
        return Stream.concat(counts.values().stream(), warnings.stream().map(Notice::warning))
                .toList();
    }
}
