package org.kvant.service.access;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.kvant.service.Settings;
import org.kvant.store.access.SessionStore;
import org.kvant.store.access.User;
import org.kvant.store.access.UserSession;

/** Browser sessions, kept in the database so that they survive a restart. */
public record UserSessions(SessionStore store, Clock clock, Settings.Web settings) {
    // Use is noted this many times in an idle period, so that a page view is seldom a write.
    private static final int TOUCHES = 20;
    private static final Duration TIME_FOR_CODE = Duration.ofMinutes(5);

    /** The live session that a cookie's secret stands for. */
    public Optional<UserSession> resume(String secret) {
        Instant now = clock.instant();
        Optional<UserSession> found = store.find(Secrets.hash(secret)).filter(session -> isLive(session, now));
        found.filter(session -> session.seenAt()
                        .plus(settings.sessionIdle().dividedBy(TOUCHES))
                        .isBefore(now))
                .ifPresent(session -> store.touch(session.hash(), now));
        return found;
    }

    public void end(UserSession session) {
        store.delete(session.hash());
    }

    /** The live sessions of this session's user, newest first. */
    public List<UserSession> alongside(UserSession session) {
        Instant now = clock.instant();
        return store.ofUser(session.user().id()).stream()
                .filter(other -> isLive(other, now) && !other.awaitsCode())
                .toList();
    }

    public void endOthers(UserSession kept) {
        store.deleteOthers(kept);
    }

    void endAll(User user) {
        store.deleteOfUser(user.id());
    }

    /** Gives the secret for the cookie. */
    String start(User user, boolean awaitsCode, String address) {
        String secret = Secrets.fresh();
        Instant now = clock.instant();
        store.deleteStartedBefore(now.minus(settings.sessionLife()));
        store.add(new UserSession(Secrets.hash(secret), user, awaitsCode, address, now, now));
        return secret;
    }

    private boolean isLive(UserSession session, Instant now) {
        Duration life = session.awaitsCode() ? TIME_FOR_CODE : settings.sessionLife();
        return !session.user().disabled()
                && session.user().hasPassword()
                && now.isBefore(session.startedAt().plus(life))
                && now.isBefore(session.seenAt().plus(settings.sessionIdle()));
    }
}
