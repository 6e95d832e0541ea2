package org.kvant.web.access;

import java.util.List;
import java.util.Optional;
import org.kvant.service.access.SignIn;
import org.kvant.store.access.UserSession;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Urls;

public record SignInPages(SignIn signIn, List<DemoLogin> demoLogins) implements Feature {
    public record View(String next, List<DemoLogin> demoLogins) {}

    @Override
    public void declare(Routes routes) {
        routes.get("/login", Access.PUBLIC, this::show);
        routes.form("/login", Access.PUBLIC, this::signIn, this::show);
        routes.get("/login/code", Access.PUBLIC, this::askForCode);
        routes.form("/login/code", Access.PUBLIC, this::takeCode, this::askForCode);
        routes.post("/logout", Access.OWN_ACCOUNT, this::signOut);
    }

    private void show(Request request) {
        request.render("access/login", new View(request.query("next").text(), demoLogins));
    }

    private void signIn(Request request) {
        request.visitor()
                .switchSession(signIn.withPassword(
                        request.form("login").text(), request.form("password").raw(), request.address()));
        String next = request.query("next").text();
        request.redirect(awaitingCode(request).isPresent() ? Urls.with("/login/code", "next", next) : next);
    }

    private void askForCode(Request request) {
        if (awaitingCode(request).isEmpty()) {
            startAgain(request);
        } else {
            request.render("access/code", request.query("next").text());
        }
    }

    private void takeCode(Request request) {
        Optional<UserSession> session = awaitingCode(request);
        if (session.isEmpty()) {
            startAgain(request);
            return;
        }
        String code = request.form("code").text();
        request.visitor().switchSession(signIn.withCode(session.get(), code, request.address()));
        request.redirect(request.query("next").text());
    }

    private static void startAgain(Request request) {
        request.warn(Message.of("portal.signed-out"));
        request.redirect(Urls.with("/login", "next", request.query("next").text()));
    }

    private static Optional<UserSession> awaitingCode(Request request) {
        return request.visitor().session().filter(UserSession::awaitsCode);
    }

    private void signOut(Request request) {
        request.visitor().signOut();
        request.redirect("/login");
    }
}
