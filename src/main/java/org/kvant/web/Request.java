package org.kvant.web;

import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.Consent;
import org.kvant.store.Json;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** One request and its answer. */
public final class Request {
    /** Rendering only computes. More at once than there are cores makes every page late, and starves the JIT. */
    private static final Semaphore RENDERING =
            new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    private static final int USUAL_PAGE_CHARS = 32_000;

    private final Context context;
    private final Site site;
    private final Visitor visitor;
    private @Nullable Actor actor;
    private @Nullable Refusal refusal;
    private @Nullable Page page;

    Request(Context context, Site site) {
        this.context = context;
        this.site = site;
        visitor = new Visitor(context, site.sessions(), site.settings().web().secure());
    }

    /** For what is not wrapped here: the body as a stream, uploaded files, headers, the status. */
    public Context context() {
        return context;
    }

    public Visitor visitor() {
        return visitor;
    }

    /** Present on every route that is not public. */
    public Actor actor() {
        return Objects.requireNonNull(actor, "A public route has no actor");
    }

    public Param path(String name) {
        return new Param(name, List.of(context.pathParam(name)), true, visitor::language);
    }

    /** The number in the path's {@code {id}}. */
    public long id() {
        return path("id").asLong();
    }

    public Param query(String name) {
        return new Param(name, context.queryParams(name), false, visitor::language);
    }

    public Param form(String name) {
        return new Param(name, context.formParams(name), false, visitor::language);
    }

    /** What the sender agreed to on the page of a {@link Confirmation}. */
    public Consent consent() {
        return new Consent(
                form(HeldPosts.CONFIRMED).text(), form(HeldPosts.SURE).isPresent());
    }

    public Page page() {
        if (page == null) {
            page = new Page(this, site);
        }
        return page;
    }

    /** Fills {@code templates/NAME.jte}, whose parameters are {@code page} and {@code view}. */
    public void render(String template, Object view) {
        StringOutput html = new StringOutput(USUAL_PAGE_CHARS);
        RENDERING.acquireUninterruptibly();
        try {
            site.templates().render(template + ".jte", Map.of("page", page(), "view", view), html);
        } finally {
            RENDERING.release();
        }
        context.contentType("text/html; charset=utf-8").result(html.toString());
    }

    public void json(Object body) {
        context.contentType("application/json").result(Json.write(body));
    }

    /** To a path of this portal; {@link Urls} escapes its parts. Makes htmx load the whole page. */
    public void redirect(String path) {
        if (isHtmx()) {
            context.header("HX-Redirect", Urls.local(path));
        } else {
            context.redirect(Urls.local(path), HttpStatus.SEE_OTHER);
        }
    }

    /** To the page that the form was on. */
    public void redirectBack() {
        redirect(page().url());
    }

    public void flash(Message done) {
        flash(new Flash(Flash.Tone.GOOD, done));
    }

    /** Says what was done, on the page that follows. */
    public void done(Message what, String path) {
        flash(what);
        redirect(path);
    }

    public void warn(Message warning) {
        flash(new Flash(Flash.Tone.WARN, warning));
    }

    /** Shows a secret once, with a button to copy it. */
    public void reveal(Message explanation, String secret) {
        flash(new Flash(Flash.Tone.GOOD, explanation, secret));
    }

    public void flash(Flash flash) {
        site.flashes()
                .asMap()
                .merge(
                        visitor.csrfToken(),
                        List.of(flash),
                        (old, added) ->
                                Stream.concat(old.stream(), added.stream()).toList());
    }

    /** Why the form now being shown again was refused. */
    public Optional<Refusal> refusal() {
        return Optional.ofNullable(refusal);
    }

    public boolean isHtmx() {
        return context.header("HX-Request") != null;
    }

    public String address() {
        return ClientAddress.of(context, site.settings().web().trustedProxies());
    }

    /** The full URL of a path, to be passed on to someone else. */
    public String absolute(String path) {
        return site.settings().web().url(context.scheme() + "://" + context.host(), path);
    }

    /** Who was let in, for the log. */
    String caller() {
        return actor == null ? "-" : actor.kind().name().toLowerCase(Locale.ROOT) + ":" + actor.id();
    }

    void admit(Actor admitted) {
        actor = admitted;
    }

    void refuse(Refusal cause) {
        refusal = cause;
        Failures.setStatus(context, cause);
    }
}
