package org.kvant.store.notice;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Language;

/**
 * What a user hears of, and where.
 *
 * @param minutes of time in hand, below which to be told
 * @param language of the messages that leave the portal
 * @param secret signs the webhook's messages
 */
public record Choices(
        Set<Topic> muted,
        int minutes,
        Language language,
        @Nullable String email,
        @Nullable String webhook,
        @Nullable String secret) {
    public static final Choices DEFAULT = new Choices(Set.of(), 15, Language.RU, null, null, null);

    public @Nullable String address(Channel channel) {
        return channel == Channel.MAIL ? email : webhook;
    }
}
