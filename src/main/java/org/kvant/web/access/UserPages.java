package org.kvant.web.access;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.kvant.export.ExportTable;
import org.kvant.service.Actor;
import org.kvant.service.access.Firms;
import org.kvant.service.access.PasswordLinks;
import org.kvant.service.access.UserAccess;
import org.kvant.service.access.UserAccess.Invitation;
import org.kvant.service.access.Users;
import org.kvant.service.notice.Invitations;
import org.kvant.store.access.Firm;
import org.kvant.store.access.User;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record UserPages(Users users, UserAccess access, Firms firms, Invitations invitations) implements Feature {
    public record ListView(List<User> users, List<Firm> firms) {}

    @Override
    public List<MenuItem> menu() {
        return List.of(MenuItem.admin(85, "/admin/users", Message.of("users.title")));
    }

    @Override
    public void declare(Routes routes) {
        routes.get("/admin/users", Access.ADMIN, this::list);
        routes.form("/admin/users", Access.ADMIN, request -> invite(request, FirmChoices.picked(request)), this::list);
        routes.post("/admin/users/require-two-factor", Access.ADMIN, this::requireTotpOfAll);
        routes.get("/admin/users/{id}", Access.ADMIN, this::show);
        routes.form("/admin/users/{id}/name", Access.ADMIN, this::rename, this::show);
        routes.form("/admin/users/{id}/reset", Access.ADMIN, this::resetPassword, this::show);
        button(routes, "disable", access::disable);
        button(routes, "enable", users::enable);
        button(routes, "make-read-only", (actor, id) -> access.setReadOnly(actor, id, true));
        button(routes, "give-full-rights", (actor, id) -> access.setReadOnly(actor, id, false));
        button(routes, "end-sessions", access::endSessions);
        button(routes, "require-two-factor", (actor, id) -> users.requireTotp(actor, id, true));
        button(routes, "waive-two-factor", (actor, id) -> users.requireTotp(actor, id, false));
        button(routes, "remove-two-factor", access::removeTotp);
    }

    private void button(Routes routes, String action, BiFunction<Actor, Long, Message> change) {
        routes.form(
                "/admin/users/{id}/" + action,
                Access.ADMIN,
                request -> request.done(change.apply(request.actor(), request.id()), url(request.id())),
                this::show);
    }

    private void list(Request request) {
        List<User> all = users.list(request.actor()).stream()
                .filter(user ->
                        request.page().search().matches(user.login(), user.name(), Objects.toString(user.firm(), "")))
                .toList();
        if (Export.wanted(request)) {
            Export.send(request, "users", table(all));
        } else {
            request.render("access/users", new ListView(all, firms.list(request.actor())));
        }
    }

    void invite(Request request, @Nullable String firm) {
        String login = request.form("login").text();
        String name = request.form("name").text();
        boolean totpRequired = request.form("totp").isPresent();
        String email = Invitations.checked(request.form("email").text(), invitations.canMail());
        Invitation invitation = access.invite(
                request.actor(),
                firm,
                login,
                name,
                totpRequired,
                request.form("read-only").isPresent());
        if (email != null) {
            invitations.mail(
                    invitation.user(),
                    email,
                    request.page().language(),
                    request.absolute(invitation.path()),
                    PasswordLinks.LIFE);
            request.flash(Message.of("notice.invitation-sent", email));
        }
        reveal(request, invitation);
    }

    private void requireTotpOfAll(Request request) {
        users.requireTotpOfAll(request.actor());
        request.done(Message.of("users.totp-required-of-all"), "/admin/users");
    }

    private void show(Request request) {
        request.render("access/user", users.get(request.actor(), request.id()));
    }

    private void rename(Request request) {
        String name = request.form("name").text();
        request.done(users.rename(request.actor(), request.id(), name), url(request.id()));
    }

    private void resetPassword(Request request) {
        reveal(request, access.resetPassword(request.actor(), request.id()));
    }

    private static void reveal(Request request, Invitation invitation) {
        request.reveal(
                Message.of("users.pass-link-on", invitation.user().login(), PasswordLinks.LIFE.toHours()),
                request.absolute(invitation.path()));
        request.redirect(url(invitation.user().id()));
    }

    private static String url(long user) {
        return "/admin/users/" + user;
    }

    public static Message status(User user) {
        if (user.disabled()) {
            return Message.of("users.status-disabled");
        }
        return user.hasPassword() ? Message.of("users.status-active") : Message.of("users.status-invited");
    }

    public static Message rights(User user) {
        return Message.of(user.readOnly() ? "users.read-only" : "users.full-rights");
    }

    public static Message secondFactor(User user) {
        if (user.totpRequired()) {
            return user.totpEnabled() ? Message.of("users.totp-on-required") : Message.of("users.totp-awaited");
        }
        return user.totpEnabled() ? Message.of("users.totp-on") : Message.of("users.totp-off");
    }

    static ExportTable table(List<User> users) {
        return ExportTable.of(Message.of("users.title"), users)
                .text("users.login", user -> user.login())
                .text("users.name", user -> user.name())
                .text("users.firm", user -> user.firm() == null ? Message.of("users.exchange-admin") : user.firm())
                .text("users.status", user -> status(user))
                .text("account.two-factor", user -> secondFactor(user))
                .text("users.rights", user -> rights(user))
                .build();
    }
}
