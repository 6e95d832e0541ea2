package org.kvant.service.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.store.iss.IssStore;
import org.kvant.store.iss.IssStore.Fact;
import org.kvant.text.Message;

/**
 * Tells ISS's values from an admin's by what ISS said last time. So it does not matter how the admin's came: typed,
 * uploaded, imported, or by undoing a fetch.
 */
final class IssLedger {
    private static final int MOST_REMARKS = 50;

    private final IssStore store;
    private final Map<String, Map<String, String>> byTopic = new HashMap<>();
    private final List<Fact> news = new ArrayList<>();
    private final List<Message> kept = new ArrayList<>();

    IssLedger(IssStore store) {
        this.store = store;
    }

    @Nullable
    String said(String topic, String subject) {
        return byTopic.computeIfAbsent(topic, store::facts).get(subject);
    }

    /** Whether the fact is to take the place of the stored value. A difference from an admin's is put in words once. */
    boolean takes(Fact fact, @Nullable String stored, Supplier<Message> difference) {
        String said = said(fact.topic(), fact.subject());
        if (fact.value().equals(said)) {
            return false;
        }
        news.add(fact);
        if (Objects.equals(stored, said)) {
            return true;
        }
        if (!fact.value().equals(stored)) {
            kept.add(difference.get());
        }
        return false;
    }

    /** Stores the news, and gives the differences. */
    List<Message> save() {
        if (!news.isEmpty()) {
            store.save(news);
        }
        return kept.size() <= MOST_REMARKS
                ? kept
                : Stream.concat(
                                kept.stream().limit(MOST_REMARKS),
                                Stream.of(Message.of("fetch.kept-more", kept.size() - MOST_REMARKS)))
                        .toList();
    }
}
