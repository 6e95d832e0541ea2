package org.kvant.service.access;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Semaphore;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.RateLimit;
import org.kvant.service.audit.AuditLog;
import org.kvant.store.Database;
import org.kvant.store.access.SecondFactorStore;
import org.kvant.store.access.User;
import org.kvant.store.access.UserStore;
import org.kvant.text.Message;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks passwords and second factors, and slows down guessing. A login that does not exist behaves like one that does. */
public final class CredentialChecks {
    private static final Logger LOG = LoggerFactory.getLogger(CredentialChecks.class);
    // Of no password. It is checked when there is no real hash, so that the answer takes as long.
    private static final String DECOY = "$argon2id$v=19$m=19456,t=2,p=1$" + "A".repeat(22) + "$" + "A".repeat(43);

    private final Database database;
    private final Clock clock;
    private final AuditLog audit;
    private final UserStore users;
    private final SecondFactorStore factors;
    // One address regains guesses more slowly than a login does, and so cannot lock its owner out.
    private final RateLimit byLoginAndAddress;
    private final RateLimit byLogin;
    private final RateLimit byAddress;
    private final RateLimit codes;
    // The limits are read inside this turn, so that guesses sent all at once cannot slip past them.
    private final Semaphore turn = new Semaphore(2, true);

    public CredentialChecks(
            Database database, Clock clock, UserStore users, SecondFactorStore factors, AuditLog audit) {
        this.database = database;
        this.clock = clock;
        this.users = users;
        this.factors = factors;
        this.audit = audit;
        byLoginAndAddress = new RateLimit(clock, 5, Duration.ofMinutes(5));
        byLogin = new RateLimit(clock, 30, Duration.ofMinutes(10));
        byAddress = new RateLimit(clock, 50, Duration.ofMinutes(10));
        codes = new RateLimit(clock, 5, Duration.ofMinutes(15));
    }

    /** The enabled user with this login and password. */
    Optional<User> byPassword(String typedLogin, String password, String address) {
        String login = Users.normalise(typedLogin);
        String loginKey = Secrets.hash(login);
        turn.acquireUninterruptibly();
        try {
            byLoginAndAddress.requireRoom(loginKey + address);
            byLogin.requireRoom(loginKey);
            byAddress.requireRoom(address);
            Optional<User> user = users.findByLogin(login);
            Optional<String> hash =
                    user.filter(found -> !found.disabled()).flatMap(found -> users.passwordHash(found.id()));
            if (Passwords.matches(password, hash.orElse(DECOY)) && hash.isPresent()) {
                return user;
            }
            byLoginAndAddress.count(loginKey + address);
            byLogin.count(loginKey);
            byAddress.count(address);
            // What was typed is left out: it may be a password in the wrong field.
            LOG.info("Wrong password for {} from {}", user.map(User::login).orElse("an unknown login"), address);
            return Optional.empty();
        } finally {
            turn.release();
        }
    }

    /** Uses up a code from the user's app, or one of their recovery codes. */
    void requireCode(User user, String typed) {
        codes.take(user.login());
        OptionalLong step = factors.secret(user.id())
                .map(secret -> Totp.stepOf(secret, typed, clock.instant()))
                .orElse(OptionalLong.empty());
        if (!(step.isPresent() ? factors.useStep(user.id(), step.getAsLong()) : useRecoveryCode(user, typed))) {
            LOG.info("Wrong second factor for {}", user.login());
            throw new FieldRefusal("code", Message.of("signin.wrong-code"));
        }
        codes.forget(user.login());
    }

    private boolean useRecoveryCode(User user, String typed) {
        return database.write(() -> {
            boolean used = factors.useRecoveryCode(user.id(), RecoveryCodes.hash(typed));
            if (used) {
                audit.record(Actor.of(user), user.firm(), Message.of("signin.recovery-code-used"));
            }
            return used;
        });
    }
}
