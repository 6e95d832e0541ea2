package org.kvant.web;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.service.FieldRefusal;

/**
 * A form on a page, for the templates in {@code ui/}. When it is the one just refused (see {@link Routes#form}), its
 * fields hold what was typed, and a {@link FieldRefusal} stands beside the field of its name.
 */
public final class Form {
    private final Page page;
    private final Request request;
    private final String action;
    private final boolean refused;

    Form(Page page, Request request, String action) {
        this.page = page;
        this.request = request;
        this.action = action;
        refused = request.refusal().isPresent() && request.context().path().equals(action.split("\\?", 2)[0]);
    }

    public Page page() {
        return page;
    }

    /** Carries the page's own URL, which {@link Request#redirectBack} returns to. */
    public String action() {
        return Urls.with(action, "_back", page.url());
    }

    public boolean refused() {
        return refused;
    }

    /** Unique on the page. */
    public String id(String field) {
        return field + "-" + Integer.toHexString(action.hashCode());
    }

    public String value(String field, @Nullable Object initial) {
        return refused ? request.form(field).raw() : Objects.toString(initial, "");
    }

    /** For a checkbox with this value. */
    public boolean checked(String field, String value, boolean initial) {
        List<String> sent = refused ? request.form(field).all() : List.of();
        return refused ? sent.contains(value) : initial;
    }

    public @Nullable String takeError(String field) {
        boolean atField = refused
                && request.refusal().orElseThrow() instanceof FieldRefusal refusal
                && refusal.field().equals(field);
        return atField ? page.takeRefusal() : null;
    }

    /** What no field has taken. */
    public @Nullable String takeError() {
        return refused ? page.takeRefusal() : null;
    }
}
