package org.kvant.web;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.HandlerType;
import io.javalin.http.SameSite;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.service.access.Secrets;
import org.kvant.service.access.UserSessions;
import org.kvant.store.access.UserSession;
import org.kvant.text.Language;

/**
 * The browser behind a request, known by its cookies. Before signing in it holds a secret that stands for no session,
 * so that the sign-in form has a CSRF token too.
 */
public final class Visitor {
    private static final String SESSION = "kvant-session";
    private static final String LANGUAGE = "kvant-language";
    private static final String THEME = "kvant-theme";
    private static final int UNTIL_CLOSED = -1;
    private static final int YEAR_SECONDS = 365 * 24 * 3600;

    private final Context context;
    private final UserSessions sessions;
    private final boolean secure;
    private @Nullable String secret;
    private @Nullable UserSession session;
    private boolean lookedUp;

    Visitor(Context context, UserSessions sessions, boolean secure) {
        this.context = context;
        this.sessions = sessions;
        this.secure = secure;
        secret = context.cookie(cookieName(SESSION));
    }

    /** Also a session that still awaits its second factor. */
    public Optional<UserSession> session() {
        if (!lookedUp && secret != null) {
            lookedUp = true;
            session = sessions.resume(secret).orElse(null);
        }
        return Optional.ofNullable(session);
    }

    /** Ends the present session, if any, and takes up the one with this secret. */
    public void switchSession(String newSecret) {
        session().ifPresent(sessions::end);
        secret = newSecret;
        session = null;
        lookedUp = false;
        setCookie(SESSION, newSecret, UNTIL_CLOSED);
    }

    public void signOut() {
        switchSession(Secrets.fresh());
    }

    /** By {@code ?lang=} for this request alone, else by the switch, else by the browser. */
    public Language language() {
        return languageOf(context.queryParam("lang"))
                .or(() -> languageOf(context.cookie(cookieName(LANGUAGE))))
                .orElseGet(this::browserLanguage);
    }

    /** {@code light}, {@code dark} or {@code system}. */
    public String theme() {
        String chosen = Objects.toString(context.cookie(cookieName(THEME)), "");
        return "light".equals(chosen) || "dark".equals(chosen) ? chosen : "system";
    }

    public void chooseLanguage(String code) {
        languageOf(code).ifPresent(language -> setCookie(LANGUAGE, language.code(), YEAR_SECONDS));
    }

    public void chooseTheme(String theme) {
        if (theme.matches("light|dark|system")) {
            setCookie(THEME, theme, YEAR_SECONDS);
        }
    }

    String csrfToken() {
        if (secret == null) {
            secret = Secrets.fresh();
            // A POST from another site comes with no cookie; setting one would sign the user out.
            if (!context.method().equals(HandlerType.POST)) {
                setCookie(SESSION, secret, UNTIL_CLOSED);
            }
        }
        return Secrets.hash("csrf " + secret);
    }

    private Language browserLanguage() {
        return context.req().getHeader("Accept-Language") == null
                ? Language.EN
                : Collections.list(context.req().getLocales()).stream()
                        .map(Locale::getLanguage)
                        .flatMap(code -> languageOf(code).stream())
                        .findFirst()
                        .orElse(Language.EN);
    }

    private static Optional<Language> languageOf(@Nullable String code) {
        return Arrays.stream(Language.values())
                .filter(language -> language.code().equals(code))
                .findFirst();
    }

    private void setCookie(String name, String value, int seconds) {

        context.cookie(new Cookie(cookieName(name), value, "/", seconds, secure, true, null, SameSite.LAX));
    }

    // The prefix keeps a neighbouring host from planting the cookie.
    private String cookieName(String name) {
        return secure ? "__Host-" + name : name;
    }
}
