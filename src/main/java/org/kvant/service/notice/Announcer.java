package org.kvant.service.notice;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.store.Database;
import org.kvant.store.access.User;
import org.kvant.store.access.UserStore;
import org.kvant.store.notice.Channel;
import org.kvant.store.notice.ChoiceStore;
import org.kvant.store.notice.Choices;
import org.kvant.store.notice.Notice;
import org.kvant.store.notice.NoticeStore;
import org.kvant.text.Message;

/** Tells each user of an incident once, and once more when it is over. */
public record Announcer(Database database, UserStore users, ChoiceStore choices, NoticeStore notices, Clock clock) {
    private static final Duration KEPT = Duration.ofDays(90);
    private static final int DEEDS_AT_ONCE = 1_000;

    private record Telling(
            long user,
            Choices choices,
            Condition condition,
            @Nullable Message text) {}

    public void announce(LiveConditions live) {
        store(tellings(live.find()));
    }

    public void announce(MonthConditions months, AdminConditions admin) {
        store(tellings(months.find()));
        store(tellings(admin.find()));
        notices.forgetBefore(clock.instant().minus(KEPT));
    }

    public void announce(TokenConditions tokens) {
        store(tellings(tokens.find()));
    }

    public void announce(News news) {
        List<NoticeStore.Deed> deeds = notices.newDeeds(DEEDS_AT_ONCE);
        if (!deeds.isEmpty()) {
            List<Telling> tellings = tellings(
                    deeds.stream().flatMap(deed -> news.of(deed).stream()).toList());
            database.write(() -> {
                store(tellings);
                notices.passed(deeds.get(deeds.size() - 1));
            });
        }
    }

    /** Joins the caller's transaction. */
    void tell(long user, Choices chosen, Condition condition, Message text) {
        notices.add(
                user,
                new Notice(
                        0,
                        clock.instant(),
                        condition.topic(),
                        condition.key(),
                        !condition.holds(),
                        text,
                        condition.path(),
                        false),
                Arrays.stream(Channel.values())
                        .filter(channel -> chosen.address(channel) != null)
                        .toList());
    }

    /** Outside the transaction, for a text may have to price a month. */
    private List<Telling> tellings(List<Condition> conditions) {
        Map<Optional<String>, List<Condition>> byFirm =
                conditions.stream().collect(Collectors.groupingBy(condition -> Optional.ofNullable(condition.firm())));
        List<Telling> tellings = new ArrayList<>();
        for (User user : conditions.isEmpty() ? List.<User>of() : users.all()) {
            List<Condition> own = byFirm.getOrDefault(Optional.ofNullable(user.firm()), List.of());
            if (!own.isEmpty() && !user.disabled() && user.hasPassword()) {
                Choices chosen = choices.of(user.id());
                Set<String> open = notices.incidents(user.id());
                for (Condition condition : own) {
                    boolean wanted = !chosen.muted().contains(condition.topic());
                    boolean begins = condition.holds()
                            && wanted
                            && condition.slackNanos()
                                    < Duration.ofMinutes(chosen.minutes()).toNanos();
                    if (begins != open.contains(condition.key()) && (begins || !condition.holds())) {
                        tellings.add(new Telling(
                                user.id(),
                                chosen,
                                condition,
                                wanted ? condition.text().get() : null));
                    }
                }
            }
        }
        return tellings;
    }

    private void store(List<Telling> tellings) {
        if (!tellings.isEmpty()) {
            database.write(() -> tellings.forEach(this::store));
        }
    }

    private void store(Telling telling) {
        Condition condition = telling.condition();
        boolean changed = condition.holds()
                ? notices.openIncident(telling.user(), condition.key(), clock.instant())
                : notices.closeIncident(telling.user(), condition.key());
        if (changed && telling.text() != null) {
            tell(telling.user(), telling.choices(), condition, telling.text());
        }
    }
}
