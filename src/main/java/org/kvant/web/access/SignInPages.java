package org.kvant.web.access;

import java.util.List;
import org.kvant.service.Core;
import org.kvant.service.access.SignIn;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public final class SignInPages implements Feature {
    private final SignIn signIn;
    private final List<DemoLogin> demoLogins;

    public record View(String next, List<DemoLogin> demoLogins) {}

    SignInPages(Core core, List<DemoLogin> demoLogins) {
        signIn = new SignIn(core);
        this.demoLogins = demoLogins;
    }

    @Override
    public void declare(Routes routes) {
        routes.get("/login", Access.PUBLIC, this::show);
        routes.form("/login", Access.PUBLIC, this::signIn, this::show);
        routes.post("/logout", Access.OWN_ACCOUNT, this::signOut);
    }

    private void show(Request request) {
        request.render("access/login", new View(request.query("next").text(), demoLogins));
    }

    private void signIn(Request request) {
        request.visitor()
                .switchSession(signIn.withPassword(
                        request.form("login").text(), request.form("password").raw(), request.address()));
        request.redirect(request.query("next").text());
    }

    private void signOut(Request request) {
        request.visitor().signOut();
        request.redirect("/login");
    }
}
