package org.kvant.service.notice;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.kvant.outgoing.MailServer;
import org.kvant.outgoing.Webhooks;
import org.kvant.service.Daemons;
import org.kvant.service.Settings;
import org.kvant.store.access.User;
import org.kvant.store.access.UserStore;
import org.kvant.store.notice.Channel;
import org.kvant.store.notice.ChoiceStore;
import org.kvant.store.notice.Letter;
import org.kvant.store.notice.OutboxStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Delivers the outbox, at least once. A firm's slow receiver holds up only that firm's letters of that channel. */
public final class Courier implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Courier.class);
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(10);
    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);
    private static final Duration GIVEN_UP_AFTER = Duration.ofDays(1);
    private static final Duration SHUTDOWN = Duration.ofSeconds(2);
    private static final int LONGEST_ERROR = 200;

    private final OutboxStore outbox;
    private final UserStore users;
    private final ChoiceStore choices;
    private final Settings.Outgoing outgoing;
    private final Clock clock;
    private final Map<Lane, Future<?>> underWay = new HashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("courier"));

    private record Lane(@Nullable String firm, Channel channel) {}

    public Courier(OutboxStore outbox, UserStore users, ChoiceStore choices, Settings.Outgoing outgoing, Clock clock) {
        this.outbox = outbox;
        this.users = users;
        this.choices = choices;
        this.outgoing = outgoing;
        this.clock = clock;
    }

    /** Starts on what is due, and waits for none of it. */
    public synchronized void dispatch() {
        underWay.values().removeIf(Future::isDone);
        Map<Lane, List<Letter>> due = new LinkedHashMap<>();
        for (Letter letter : outbox.due(clock.instant())) {
            User user = users.find(letter.userId()).orElseThrow();
            if (user.disabled()) {
                outbox.clear(new OutboxStore.Route(user.id(), letter.channel()));
            } else {
                due.computeIfAbsent(new Lane(user.firm(), letter.channel()), lane -> new ArrayList<>())
                        .add(letter);
            }
        }
        due.forEach((lane, letters) ->
                underWay.computeIfAbsent(lane, idle -> threads.submit(() -> letters.forEach(this::deliver))));
    }

    @Override
    public void close() {
        Daemons.stop(threads, SHUTDOWN);
    }

    private void deliver(Letter letter) {
        try {
            send(letter);
            outbox.delivered(letter);
        } catch (IOException | RuntimeException e) {
            String error = StringUtils.abbreviate(
                    Objects.toString(e.getMessage(), e.toString()).replaceAll("\\p{Cc}+", " "), LONGEST_ERROR);
            LOG.warn("{} to user {} failed: {}", letter.channel(), letter.userId(), error);
            Duration pause = Collections.min(
                    List.of(LONGEST_PAUSE, FIRST_PAUSE.multipliedBy(1L << Math.min(letter.tries(), 20))));
            Instant next = clock.instant().plus(pause);
            outbox.failed(letter, next.isAfter(letter.madeAt().plus(GIVEN_UP_AFTER)) ? null : next, error);
        }
    }

    private void send(Letter letter) throws IOException {
        MailServer mail = outgoing.mail();
        String secret = choices.of(letter.userId()).secret();
        if (letter.channel() == Channel.MAIL && mail != null) {
            mail.send(letter.id(), letter.address(), letter.subject(), letter.body());
        } else if (letter.channel() == Channel.WEBHOOK && secret != null) {
            new Webhooks(outgoing.webhookNetworks())
                    .post(letter.address(), secret, letter.id(), clock.instant(), letter.body());
        } else {
            throw new IOException("not set up");
        }
    }
}
