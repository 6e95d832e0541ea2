package org.kvant.web;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.store.access.User;
import org.kvant.store.access.UserSession;
import org.kvant.store.approval.HeldForm;
import org.kvant.text.Language;
import org.kvant.text.Localised;
import org.kvant.text.Refusal;

/** What every template knows about its reader. */
public final class Page implements Localised {
    private final Request request;
    private final Site site;
    private final Language language;
    private boolean refusalShown;

    Page(Request request, Site site) {
        this.request = request;
        this.site = site;
        language = request.visitor().language();
    }

    @Override
    public Language language() {
        return language;
    }

    public Actor actor() {
        return request.actor();
    }

    /** Null when nobody is signed in. */
    public @Nullable User user() {
        return request.visitor()
                .session()
                .filter(session -> !session.awaitsCode())
                .map(UserSession::user)
                .orElse(null);
    }

    /** The signed-in user's firm by name, or the exchange. */
    public String employer() {
        User user = user();
        return user == null || user.firm() == null
                ? t("portal.exchange")
                : site.firms().get(Actor.of(user), user.firm()).name();
    }

    public boolean canMail() {
        return site.settings().outgoing().mail() != null;
    }

    public long unread() {
        User user = user();
        return user == null ? 0 : site.unread().applyAsLong(user);
    }

    public String theme() {
        return request.visitor().theme();
    }

    /** Scripts send it as the header {@code X-CSRF-Token}; they find it in {@code <meta name="csrf-token">}. */
    public String csrfToken() {
        return request.visitor().csrfToken();
    }

    /** The path and query of this page. After a POST, of the page that the form was on. */
    public String url() {
        Context context = request.context();
        if (!context.method().equals(HandlerType.POST)) {
            return context.queryString() == null ? context.path() : context.path() + "?" + context.queryString();
        }
        return Urls.local(request.query("_back").text());
    }

    /** This page with one query parameter set, or dropped when null; back on the first page of a list. */
    public String urlWith(String name, @Nullable Object value) {
        return Urls.with(Urls.with(url(), Pager.PARAMETER, null), name, value);
    }

    /** The URL of a file in {@code static/}. */
    public String asset(String file) {
        return "/static/" + file + "?v=" + site.assetVersion();
    }

    public List<MenuItem> menu() {
        User user = user();
        return site.menu().stream()
                .filter(item -> user != null && item.forAdmins() == (user.firm() == null))
                .toList();
    }

    /** The href of the menu item that this page lies under; empty when there is none. */
    public String section() {
        String path = url().split("\\?", 2)[0] + "/";
        return menu().stream()
                .flatMap(item -> item.paths().stream()
                        .filter(under -> path.startsWith(under + "/"))
                        .map(under -> Map.entry(under.length(), item.href())))
                .max(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .orElse("");
    }

    /** Whether the reader may look but change nothing. */
    public boolean readOnly() {
        User user = user();
        return user != null && user.readOnly();
    }

    public Search search() {
        return new Search(request.query("q").text());
    }

    /** The query's other parameters, which a search keeps. */
    public List<HeldForm.Field> besideSearch() {
        return request.context().queryParamMap().entrySet().stream()
                .filter(each -> !List.of("q", Pager.PARAMETER, "_back").contains(each.getKey()))
                .flatMap(each -> each.getValue().stream().map(value -> new HeldForm.Field(each.getKey(), value)))
                .toList();
    }

    /** A form that posts to {@code action}. */
    public Form form(String action) {
        return new Form(this, request, action);
    }

    /** Each flash is given once. */
    public List<Flash> takeFlashes() {
        return Objects.requireNonNullElse(site.flashes().asMap().remove(csrfToken()), List.of());
    }

    /** The refusal, given once: to its field, else to its form, else to the layout, so that none goes unseen. */
    public @Nullable String takeRefusal() {
        Optional<Refusal> refusal = request.refusal().filter(any -> !refusalShown);
        refusalShown = true;
        return refusal.map(cause -> t(cause.message())).orElse(null);
    }
}
