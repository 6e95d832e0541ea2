package org.kvant.web.access;

import java.util.List;
import org.kvant.service.access.OwnAccount;
import org.kvant.service.access.OwnAccount.Owner;
import org.kvant.service.access.Totp;
import org.kvant.service.access.UserSessions;
import org.kvant.store.access.UserSession;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Urls;

/** One's own password, second factor and sessions. */
public record AccountPages(OwnAccount account, UserSessions sessions) implements Feature {
    public record View(UserSession session, List<UserSession> sessions, int recoveryCodesLeft) {}

    public record SetupView(String secret, QrCode code, boolean required) {}

    @Override
    public void declare(Routes routes) {
        routes.get("/account", Access.OWN_ACCOUNT, this::show);
        routes.form("/account/password", Access.OWN_ACCOUNT, this::changePassword, this::show);
        routes.form("/account/sessions/end", Access.OWN_ACCOUNT, this::endOtherSessions, this::show);
        routes.get("/account/two-factor", Access.OWN_ACCOUNT, this::showSetup);
        routes.form("/account/two-factor", Access.OWN_ACCOUNT, this::enableTotp, this::showSetup);
        routes.form("/account/two-factor/change", Access.OWN_ACCOUNT, this::changeTotp, this::show);
    }

    private void show(Request request) {
        UserSession session = session(request);
        request.render(
                "access/account", new View(session, sessions.alongside(session), account.recoveryCodesLeft(session)));
    }

    private void changePassword(Request request) {
        account.changePassword(owner(request), NewPassword.from(request));
        request.done(Message.of("account.password-changed"), "/account");
    }

    private void endOtherSessions(Request request) {
        account.endOtherSessions(owner(request));
        request.done(Message.of("account.others-ended"), "/account");
    }

    private void showSetup(Request request) {
        UserSession session = session(request);
        if (session.user().totpEnabled()) {
            request.redirect("/account");
            return;
        }
        // After a mistyped code the app already holds the secret, so it must stay the same.
        String sent = request.refusal().isPresent() ? request.form("secret").text() : "";
        String secret = Totp.isSecret(sent) ? sent : Totp.freshSecret();
        String uri = "otpauth://totp/Kvant:" + Urls.encode(session.user().login()) + "?issuer=Kvant&secret=" + secret;
        request.render(
                "access/twoFactor",
                new SetupView(secret, QrCode.of(uri), session.user().totpRequired()));
    }

    private void enableTotp(Request request) {
        String secret = request.form("secret").text();
        String code = request.form("code").text();
        reveal(request, account.enableTotp(owner(request), secret, code));
    }

    private void changeTotp(Request request) {
        String code = request.form("code").text();
        if (request.form("disable").isPresent()) {
            account.disableTotp(owner(request), code);
            request.done(Message.of("account.totp-disabled"), "/account");
        } else {
            reveal(request, account.renewRecoveryCodes(owner(request), code));
        }
    }

    private static void reveal(Request request, List<String> recoveryCodes) {
        request.reveal(Message.of("account.keep-recovery-codes"), String.join("\n", recoveryCodes));
        request.redirect("/account");
    }

    private static Owner owner(Request request) {
        return new Owner(session(request), request.form("current").raw(), request.address());
    }

    private static UserSession session(Request request) {
        return request.visitor().session().orElseThrow();
    }
}
