package org.kvant.service.access;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.kvant.service.Settings;
import org.kvant.store.Database;
import org.kvant.store.access.Session;
import org.kvant.store.access.SessionStore;
import org.kvant.store.access.User;

/** Browser sessions, kept in the database so that they survive a restart. */
public final class Sessions {
    // Use is noted this seldom, so that a page view is not a write.
    private static final Duration TOUCH_EVERY = Duration.ofMinutes(5);
    private static final Duration TIME_FOR_CODE = Duration.ofMinutes(5);

    private final SessionStore store;
    private final Clock clock;
    private final Settings.Web settings;

    public Sessions(Database database, Clock clock, Settings.Web settings) {
        store = new SessionStore(database);
        this.clock = clock;
        this.settings = settings;
    }

    /** The live session that a cookie's secret stands for. */
    public Optional<Session> resume(String secret) {
        Instant now = clock.instant();
        Optional<Session> found = store.find(Secrets.hash(secret)).filter(session -> isLive(session, now));
        found.filter(session -> session.seenAt().plus(TOUCH_EVERY).isBefore(now))
                .ifPresent(session -> store.touch(session.hash(), now));
        return found;
    }

    public void end(Session session) {
        store.delete(session.hash());
    }

    /** Gives the secret for the cookie. */
    String start(User user, boolean awaitsCode, String address) {
        String secret = Secrets.fresh();
        Instant now = clock.instant();
        store.deleteStartedBefore(now.minus(settings.sessionLife()));
        store.add(new Session(Secrets.hash(secret), user, awaitsCode, address, now, now));
        return secret;
    }

    private boolean isLive(Session session, Instant now) {
        Duration life = session.awaitsCode() ? TIME_FOR_CODE : settings.sessionLife();
        return !session.user().disabled()
                && now.isBefore(session.startedAt().plus(life))
                && now.isBefore(session.seenAt().plus(settings.sessionIdle()));
    }
}
