package org.kvant.web;

import io.javalin.http.Context;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kvant.service.Actor;
import org.kvant.service.Forbidden;
import org.kvant.service.RateLimit;
import org.kvant.service.Settings;
import org.kvant.service.TooLarge;
import org.kvant.service.access.Secrets;
import org.kvant.service.access.Tokens;
import org.kvant.store.access.Token;
import org.kvant.store.access.UserSession;
import org.kvant.text.Message;

/** Applies a route's access rule, and the CSRF check, before its handler runs. */
public final class Guard {
    private static final String BEARER = "Bearer ";

    private static final Pattern OWN_AFFAIRS = Pattern.compile("/(account|login|logout|welcome|preferences)(/.*)?");

    private final Tokens tokens;
    private final Settings settings;
    private final RateLimit firmRequests;

    public Guard(Tokens tokens, Clock clock, Settings settings) {
        this.tokens = tokens;
        this.settings = settings;
        firmRequests = new RateLimit(clock, settings.web().firmRequestsPerMinute(), Duration.ofMinutes(1));
    }

    /** False when the request has been answered with a redirect. */
    boolean admits(Route route, Request request) {
        Access access = route.access();
        if (access.byToken()) {
            admit(request, access, tokenHolder(request.context(), access));
            return true;
        }
        if (access != Access.PUBLIC && !admitsUser(route, request)) {
            return false;
        }
        if (!route.method().equals("GET") && !hasCsrfToken(request, access)) {
            throw new Rejection(403, Message.of("portal.stale-form"));
        }
        return true;
    }

    private Actor tokenHolder(Context context, Access access) {
        String header = Objects.toString(context.header("Authorization"), "");
        Optional<Token> found = header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? tokens.find(header.substring(BEARER.length()).strip())
                : Optional.empty();
        if (found.isEmpty() || tokens.hasExpired(found.get())) {
            context.header("WWW-Authenticate", "Bearer");
            throw new Rejection(401, Message.of(found.isEmpty() ? "portal.no-token" : "tokens.has-expired"));
        }
        Token token = found.get();
        if (token.metricsOnly() && access != Access.METRICS_TOKEN) {
            throw new Rejection(403, Message.of("tokens.opens-only-metrics"));
        }
        tokens.noteUse(token);
        return Actor.of(token);
    }

    private boolean admitsUser(Route route, Request request) {
        Optional<UserSession> session = request.visitor().session().filter(found -> !found.awaitsCode());
        if (session.isEmpty()) {
            if (Failures.wantsJson(request.context())) {
                throw new Rejection(401, Message.of("portal.signed-out"));
            }
            String next = request.isHtmx() ? "/" : request.page().url();
            request.redirect(Urls.with("/login", "next", next.equals("/") ? null : next));
            return false;
        }
        admit(request, route.access(), Actor.of(session.get().user()));
        if (session.get().user().mustEnableTotp() && route.access() != Access.OWN_ACCOUNT) {
            request.redirect("/account/two-factor");
            return false;
        }
        if (session.get().user().readOnly() && !route.method().equals("GET") && !openToReadOnly(route.path())) {
            throw new Rejection(403, Message.of("portal.read-only-detail"));
        }
        return true;
    }

    /** A read-only user changes nothing but their own account. */
    static boolean openToReadOnly(String path) {
        return OWN_AFFAIRS.matcher(path).matches();
    }

    private void admit(Request request, Access access, Actor actor) {
        boolean allowed = switch (access) {
            case FIRM -> !actor.isAdmin();
            case ADMIN, ADMIN_TOKEN, METRICS_TOKEN -> actor.isAdmin();
            case PUBLIC, OWN_ACCOUNT, SIGNED_IN, TOKEN -> true;
        };
        request.admit(actor);
        if (!actor.isAdmin()) {
            firmRequests.take(actor.ownFirm());
        }
        if (!allowed) {
            throw new Forbidden();
        }
    }

    // The header is tried first, so that a streamed body is left unread. A stranger's multipart body is never spooled.
    private boolean hasCsrfToken(Request request, Access access) {
        Context context = request.context();
        String given = context.header("X-CSRF-Token");
        if (access == Access.PUBLIC && context.isMultipart()) {
            return false;
        }
        if (context.isMultipart() && context.req().getContentLengthLong() > Portal.largestMultipart(settings)) {
            throw new TooLarge(Message.of("portal.too-large-detail"));
        }
        if (given == null && (context.isFormUrlencoded() || context.isMultipartFormData())) {
            given = context.formParam("_csrf");
        }
        return given != null && Secrets.same(request.visitor().csrfToken(), given);
    }
}
