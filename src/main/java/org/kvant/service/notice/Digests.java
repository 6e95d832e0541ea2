package org.kvant.service.notice;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Settings;
import org.kvant.store.Database;
import org.kvant.store.Json;
import org.kvant.store.access.User;
import org.kvant.store.access.UserStore;
import org.kvant.store.notice.Channel;
import org.kvant.store.notice.ChoiceStore;
import org.kvant.store.notice.Choices;
import org.kvant.store.notice.Letter;
import org.kvant.store.notice.Notice;
import org.kvant.store.notice.OutboxStore;
import org.kvant.text.Formats;
import org.kvant.text.Language;
import org.kvant.text.Message;

/** Packs a user's notices into letters. Those that come close together make one digest. */
public final class Digests {
    private static final Duration BETWEEN_LETTERS = Duration.ofSeconds(30);
    /** Long enough for the rest of an outage's incidents to be found. */
    private static final Duration GATHERING = Duration.ofSeconds(5);

    private static final int MOST_NOTICES = 200;
    private static final int LONGEST_SUBJECT = 150;

    private final Database database;
    private final UserStore users;
    private final ChoiceStore choices;
    private final OutboxStore outbox;
    private final Settings settings;
    private final Clock clock;
    private final Map<OutboxStore.Route, Instant> packedAt = new HashMap<>();
    private final Map<OutboxStore.Route, Instant> readyAt = new HashMap<>();

    /** A webhook's body. */
    record Payload(String type, Instant timestamp, Data data) {}

    record Data(String user, @Nullable String firm, List<Item> notices) {}

    record Item(long id, Instant at, String topic, String incident, boolean cleared, String text, String url) {}

    public Digests(
            Database database,
            UserStore users,
            ChoiceStore choices,
            OutboxStore outbox,
            Settings settings,
            Clock clock) {
        this.database = database;
        this.users = users;
        this.choices = choices;
        this.outbox = outbox;
        this.settings = settings;
        this.clock = clock;
    }

    public synchronized void pack() {
        Instant now = clock.instant();
        for (OutboxStore.Route route : outbox.ready()) {
            boolean gathered =
                    !readyAt.computeIfAbsent(route, key -> now).plus(GATHERING).isAfter(now);
            if (gathered
                    && !packedAt.getOrDefault(route, Instant.EPOCH)
                            .plus(BETWEEN_LETTERS)
                            .isAfter(now)) {
                database.write(() -> pack(route, now));
                packedAt.put(route, now);
                readyAt.remove(route);
            }
        }
    }

    private void pack(OutboxStore.Route route, Instant now) {
        List<Notice> notices = outbox.takeUnsent(route, MOST_NOTICES);
        Choices chosen = choices.of(route.userId());
        String address = chosen.address(route.channel());
        if (address == null || notices.isEmpty()) {
            return;
        }
        Language language = chosen.language();
        Message subject = notices.size() == 1
                ? line(notices.get(0))
                : Message.of("notice.digest", notices.size(), notices.get(0).heading());
        outbox.add(Letter.of(
                route,
                address,
                StringUtils.abbreviate("Kvant: " + subject.in(language), LONGEST_SUBJECT),
                route.channel() == Channel.MAIL
                        ? mail(notices, language)
                        : json(users.find(route.userId()).orElseThrow(), notices, language, now),
                now));
    }

    private String mail(List<Notice> notices, Language language) {
        StringJoiner text = new StringJoiner("\n\n", "", "\n");
        for (Notice notice : notices) {
            text.add(Formats.of(language).moment(notice.at()) + " · "
                    + line(notice).in(language)
                    + (settings.web().publicUrl() == null ? "" : "\n" + url(notice.path())));
        }
        return text.add(Message.of("notice.footer", url(Inbox.PATH)).in(language))
                .toString();
    }

    private String json(User user, List<Notice> notices, Language language, Instant now) {
        List<Item> items = notices.stream()
                .map(notice -> new Item(
                        notice.id(),
                        notice.at(),
                        notice.topic().code(),
                        notice.key(),
                        notice.cleared(),
                        line(notice).in(language),
                        url(notice.path())))
                .toList();
        return Json.write(new Payload("kvant.notices", now, new Data(user.login(), user.firm(), items)));
    }

    private static Message line(Notice notice) {
        return Message.of("notice.line", notice.heading(), notice.text());
    }

    private String url(String path) {
        return settings.web().url("", path);
    }
}
