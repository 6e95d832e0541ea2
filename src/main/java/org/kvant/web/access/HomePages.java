package org.kvant.web.access;

import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Urls;

/** The way in, and the switches of language and theme. */
public final class HomePages implements Feature {
    @Override
    public void declare(Routes routes) {
        routes.get("/", Access.SIGNED_IN, HomePages::home);
        routes.post("/preferences", Access.PUBLIC, HomePages::choose);
    }

    private static void home(Request request) {
        request.redirect(
                request.page().menu().stream().findFirst().map(MenuItem::href).orElse("/account"));
    }

    private static void choose(Request request) {
        request.visitor().chooseLanguage(request.form("language").text());
        request.visitor().chooseTheme(request.form("theme").text());
        request.redirect(Urls.with(request.page().url(), "lang", null));
    }
}
