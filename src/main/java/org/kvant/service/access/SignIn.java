package org.kvant.service.access;

import org.kvant.service.Actor;
import org.kvant.service.audit.AuditLog;
import org.kvant.store.Database;
import org.kvant.store.access.User;
import org.kvant.store.access.UserSession;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Each step gives the secret of a new session. */
public record SignIn(Database database, CredentialChecks credentials, UserSessions sessions, AuditLog audit) {
    /** If the user has a second factor, the session opens nothing until {@link #withCode}. */
    public String withPassword(String login, String password, String address) {
        User user = credentials
                .byPassword(login, password, address)
                .orElseThrow(() -> new Refusal(Message.of("signin.wrong")));
        return user.totpEnabled() ? sessions.start(user, true, address) : admit(user, address);
    }

    public String withCode(UserSession awaitingCode, String code, String address) {
        credentials.requireCode(awaitingCode.user(), code);
        return admit(awaitingCode.user(), address);
    }

    private String admit(User user, String address) {
        return database.write(() -> {
            audit.record(Actor.of(user), user.firm(), Message.of("signin.signed-in", address));
            return sessions.start(user, false, address);
        });
    }
}
