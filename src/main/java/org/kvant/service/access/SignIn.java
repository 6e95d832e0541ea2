package org.kvant.service.access;

import java.util.Optional;
import org.kvant.service.Core;
import org.kvant.store.access.User;
import org.kvant.store.access.UserStore;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

public final class SignIn {
    private final Core core;
    private final UserStore users;

    public SignIn(Core core) {
        this.core = core;
        users = new UserStore(core.database());
    }

    /** Gives the secret of a new session. */
    public String withPassword(String login, String password, String address) {
        Optional<User> user = users.findByLogin(Users.normalise(login)).filter(found -> !found.disabled());
        if (user.flatMap(found -> users.passwordHash(found.id()))
                .filter(hash -> Passwords.matches(password, hash))
                .isEmpty()) {
            throw new Refusal(Message.of("signin.wrong"));
        }
        return core.sessions().start(user.orElseThrow(), false, address);
    }
}
