package org.kvant.service.notice;

import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kvant.outgoing.Webhooks;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.audit.AuditLog;
import org.kvant.store.Database;
import org.kvant.store.notice.Channel;
import org.kvant.store.notice.ChoiceStore;
import org.kvant.store.notice.Choices;
import org.kvant.store.notice.Letter;
import org.kvant.store.notice.Notice;
import org.kvant.store.notice.NoticeStore;
import org.kvant.store.notice.OutboxStore;
import org.kvant.store.notice.Topic;
import org.kvant.text.Language;
import org.kvant.text.Message;

/** A user's own notices, and the choice of them. */
public record Inbox(
        Database database,
        NoticeStore notices,
        ChoiceStore choices,
        OutboxStore outbox,
        Announcer announcer,
        AuditLog audit,
        boolean canMail) {
    public static final String PATH = "/account/notifications";
    private static final int MOST_MINUTES = 600;

    /** The form as it was filled; an empty address switches its channel off. */
    public record Wishes(
            Set<Topic> topics, int minutes, Language language, String email, String webhook, boolean newSecret) {}

    public long count(Actor user) {
        return notices.count(user.id());
    }

    /** Newest first, as they were before this reading. */
    public List<Notice> read(Actor user, int offset, int limit) {
        List<Notice> page = notices.page(user.id(), offset, limit);
        if (page.stream().anyMatch(notice -> !notice.seen())) {
            notices.markSeen(user.id(), page.get(0).id());
        }
        return page;
    }

    public Choices choices(Actor user) {
        return choices.of(user.id());
    }

    /** The letters that have failed, and are being tried again or were given up. */
    public List<Letter> undelivered(Actor user) {
        return outbox.of(user.id()).stream()
                .filter(letter -> letter.error() != null)
                .toList();
    }

    /** Gives the webhook's secret if it is new. It is not shown again. */
    public Optional<String> choose(Actor user, Wishes wishes) {
        if (wishes.minutes() < 1 || wishes.minutes() > MOST_MINUTES) {
            throw new FieldRefusal("minutes", Message.of("notice.bad-minutes", MOST_MINUTES));
        }
        if (!wishes.webhook().isEmpty() && !Webhooks.isAddress(wishes.webhook())) {
            throw new FieldRefusal("webhook", Message.of("notice.bad-webhook"));
        }
        String email = Invitations.checked(wishes.email(), canMail);
        String webhook = wishes.webhook().isEmpty() ? null : wishes.webhook();
        Set<Topic> muted = new HashSet<>(Topic.offeredTo(user.isAdmin()));
        muted.removeAll(wishes.topics());
        return database.write(() -> {
            Choices old = choices.of(user.id());
            String fresh = webhook != null && (wishes.newSecret() || !webhook.equals(old.webhook()))
                    ? Webhooks.newSecret()
                    : null;
            Choices chosen = new Choices(
                    muted,
                    wishes.minutes(),
                    wishes.language(),
                    email,
                    webhook,
                    fresh == null && webhook != null ? old.secret() : fresh);
            choices.save(user.id(), chosen);
            for (Channel channel : Channel.values()) {
                if (!Objects.equals(old.address(channel), chosen.address(channel))) {
                    outbox.clear(new OutboxStore.Route(user.id(), channel));
                    audit.record(
                            user,
                            user.firm(),
                            Message.named("notice.audit-", channel, shown(channel, chosen.address(channel))));
                }
            }
            return Optional.ofNullable(fresh);
        });
    }

    public void test(Actor user) {
        Message text = Message.of("notice.test-text");
        announcer.tell(
                user.id(),
                choices.of(user.id()),
                new Condition(Topic.TEST, user.firm(), "test", true, () -> text, PATH),
                text);
    }

    /** A webhook's path is often its password. */
    private static String shown(Channel channel, @Nullable String address) {
        return address == null
                ? "—"
                : channel == Channel.MAIL ? address : URI.create(address).getHost();
    }
}
