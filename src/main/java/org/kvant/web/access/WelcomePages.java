package org.kvant.web.access;

import org.jspecify.annotations.Nullable;
import org.kvant.service.access.PasswordLinks;
import org.kvant.store.access.User;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Urls;

/** Where a one-time link leads. Opening it uses nothing up, for mail scanners open links too. */
public record WelcomePages(PasswordLinks links) implements Feature {
    /** With no user, the form creates the first admin. */
    public record View(String action, @Nullable User user) {}

    @Override
    public void declare(Routes routes) {
        routes.get(PasswordLinks.PATH, Access.PUBLIC, this::show);
        routes.form(PasswordLinks.PATH, Access.PUBLIC, this::accept, this::show);
    }

    private void show(Request request) {
        String key = request.query("key").text();
        String action = Urls.with(PasswordLinks.PATH, "key", key);
        request.render("access/welcome", new View(action, links.open(key).user()));
    }

    private void accept(Request request) {
        String key = request.query("key").text();
        String password = NewPassword.from(request);
        if (links.open(key).user() == null) {
            links.createFirstAdmin(
                    key, request.form("login").text(), request.form("name").text(), password);
        } else {
            links.choosePassword(key, password);
        }
        request.visitor().signOut();
        request.done(Message.of("users.now-sign-in"), "/login");
    }
}
