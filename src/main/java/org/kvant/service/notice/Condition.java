package org.kvant.service.notice;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kvant.store.notice.Topic;
import org.kvant.text.Message;

/**
 * Something that holds or has stopped holding. What is not known either way makes no condition, and so changes nothing.
 *
 * @param key the same for as long as it is one incident
 * @param firm whose users it concerns; none for the admins
 * @param text made only if someone is to be told
 * @param slackNanos it is news only to those whose threshold of time in hand is above this
 */
record Condition(
        Topic topic,
        @Nullable String firm,
        String key,
        boolean holds,
        Supplier<Message> text,
        String path,
        long slackNanos) {
    Condition(Topic topic, @Nullable String firm, String key, boolean holds, Supplier<Message> text, String path) {
        this(topic, firm, key, holds, text, path, Long.MIN_VALUE);
    }
}
