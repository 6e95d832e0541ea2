package org.kvant.service.access;

import org.kvant.service.Actor;
import org.kvant.service.Core;
import org.kvant.store.access.User;
import org.kvant.store.access.UserSession;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Each step gives the secret of a new session. */
public record SignIn(Core core, CredentialChecks proofs) {
    /** If the user has a second factor, the session opens nothing until {@link #withCode}. */
    public String withPassword(String login, String password, String address) {
        User user =
                proofs.byPassword(login, password, address).orElseThrow(() -> new Refusal(Message.of("signin.wrong")));
        return user.totpEnabled() ? core.sessions().start(user, true, address) : admit(user, address);
    }

    public String withCode(UserSession awaitingCode, String code, String address) {
        proofs.requireCode(awaitingCode.user(), code);
        return admit(awaitingCode.user(), address);
    }

    private String admit(User user, String address) {
        return core.database().write(() -> {
            core.audit().record(Actor.of(user), user.firm(), Message.of("signin.signed-in", address));
            return core.sessions().start(user, false, address);
        });
    }
}
