package org.kvant.store.notice;

import java.time.Instant;
import org.kvant.text.Message;

/**
 * One thing that a user is told.
 *
 * @param key the same for an incident and its all-clear
 * @param path of the page that shows it
 */
public record Notice(
        long id, Instant at, Topic topic, String key, boolean cleared, Message text, String path, boolean seen) {

    public Message heading() {
        return cleared ? Message.of("notice.cleared", topic.label()) : topic.label();
    }
}
