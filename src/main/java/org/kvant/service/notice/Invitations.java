package org.kvant.service.notice;

import java.time.Clock;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kvant.outgoing.MailServer;
import org.kvant.service.FieldRefusal;
import org.kvant.store.Database;
import org.kvant.store.access.User;
import org.kvant.store.notice.Channel;
import org.kvant.store.notice.ChoiceStore;
import org.kvant.store.notice.Choices;
import org.kvant.store.notice.Letter;
import org.kvant.store.notice.OutboxStore;
import org.kvant.text.Language;
import org.kvant.text.Message;

/** Mails a new user the link by which to choose a password. */
public record Invitations(Database database, ChoiceStore choices, OutboxStore outbox, Clock clock, boolean canMail) {
    /** Null for an empty field. */
    public static @Nullable String checked(String email, boolean canMail) {
        if (!email.isEmpty() && !(canMail && MailServer.isAddress(email))) {
            throw new FieldRefusal("email", Message.of(canMail ? "notice.bad-email" : "notice.no-mail"));
        }
        return email.isEmpty() ? null : email;
    }

    /** The user's notices go to the same address until they choose otherwise. */
    public void mail(User user, String email, Language language, String link, Duration life) {
        database.write(() -> {
            choices.save(user.id(), new Choices(Set.of(), Choices.DEFAULT.minutes(), language, email, null, null));
            outbox.add(Letter.of(
                    new OutboxStore.Route(user.id(), Channel.MAIL),
                    email,
                    Message.of("notice.invitation-subject").in(language),
                    Message.of("notice.invitation", user.name(), user.login(), link, life.toHours())
                            .in(language),
                    clock.instant()));
        });
    }
}
