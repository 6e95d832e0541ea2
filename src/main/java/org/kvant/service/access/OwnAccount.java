package org.kvant.service.access;

import java.time.Clock;
import java.util.List;
import java.util.function.LongConsumer;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.audit.AuditLog;
import org.kvant.store.Database;
import org.kvant.store.access.SecondFactorStore;
import org.kvant.store.access.User;
import org.kvant.store.access.UserSession;
import org.kvant.store.access.UserStore;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** What users do to their own sign-in. Each change asks for the password again, and ends their other sessions. */
public record OwnAccount(
        Database database,
        Clock clock,
        CredentialChecks credentials,
        UserStore users,
        SecondFactorStore factors,
        UserSessions sessions,
        AuditLog audit) {
    /** The session that asks, with its password typed again. */
    public record Owner(UserSession session, String password, String address) {
        User user() {
            return session.user();
        }
    }

    public int recoveryCodesLeft(UserSession session) {
        return factors.recoveryCodesLeft(session.user().id());
    }

    public void changePassword(Owner owner, String password) {
        confirm(owner);
        Passwords.requireStrong(password, owner.user().login());
        String hash = Passwords.hash(password);
        change(owner, Message.of("account.password-changed"), id -> users.setPasswordHash(id, hash));
    }

    /** The code shows that the app has the secret. Gives the recovery codes. */
    public List<String> enableTotp(Owner owner, String secret, String code) {
        confirm(owner);
        if (owner.user().totpEnabled() || !Totp.isSecret(secret)) {
            throw new Refusal(Message.of("portal.stale-form"));
        }
        long step = Totp.stepOf(secret, code, clock.instant())
                .orElseThrow(() -> new FieldRefusal("code", Message.of("signin.wrong-code")));
        List<String> recovery = RecoveryCodes.fresh();
        change(owner, Message.of("account.totp-enabled"), id -> {
            factors.enable(id, secret, step);
            store(id, recovery);
        });
        return recovery;
    }

    /** Someone of whom a second factor is required must then set up a new one, as when changing phones. */
    public void disableTotp(Owner owner, String code) {
        confirm(owner);
        credentials.requireCode(owner.user(), code);
        change(owner, Message.of("account.totp-disabled"), factors::remove);
    }

    public List<String> renewRecoveryCodes(Owner owner, String code) {
        confirm(owner);
        credentials.requireCode(owner.user(), code);
        List<String> recovery = RecoveryCodes.fresh();
        change(owner, Message.of("account.recovery-renewed"), id -> store(id, recovery));
        return recovery;
    }

    public void endOtherSessions(Owner owner) {
        confirm(owner);
        change(owner, Message.of("account.others-ended"), id -> {});
    }

    private void store(long user, List<String> recovery) {
        factors.setRecoveryCodes(
                user, recovery.stream().map(RecoveryCodes::hash).toList());
    }

    private void confirm(Owner owner) {
        if (credentials
                .byPassword(owner.user().login(), owner.password(), owner.address())
                .isEmpty()) {
            throw new FieldRefusal("current", Message.of("account.wrong-password"));
        }
    }

    private void change(Owner owner, Message what, LongConsumer changeOfUser) {
        database.write(() -> {
            changeOfUser.accept(owner.user().id());
            sessions.endOthers(owner.session());
            audit.record(Actor.of(owner.user()), owner.user().firm(), what);
        });
    }
}
