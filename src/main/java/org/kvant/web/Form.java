package org.kvant.web;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.service.FieldRefusal;

/**
 * A form on a page, for the templates in {@code ui/}. When it is the one just refused (see {@link Routes#form}), its
 * fields hold what was typed, and a {@link FieldRefusal} stands beside the field of its name.
 */
public record Form(Page page, Request request, String target) {

    /** Carries the page's own URL, which {@link Request#redirectBack} returns to. */
    public String action() {
        return Urls.with(target, "_back", page.url());
    }

    /** Whether the reader's role keeps them from sending it. */
    public boolean barred() {
        return page.readOnly() && !Guard.openToReadOnly(target.split("\\?", 2)[0]);
    }

    public boolean refused() {
        return request.refusal().isPresent() && request.context().path().equals(target.split("\\?", 2)[0]);
    }

    /** Unique on the page. */
    public String id(String field) {
        return field + "-" + Integer.toHexString(target.hashCode());
    }

    public String value(String field, @Nullable Object initial) {
        return refused() ? request.form(field).raw() : Objects.toString(initial, "");
    }

    /** For a checkbox with this value. */
    public boolean checked(String field, String value, boolean initial) {
        return refused() ? request.form(field).all().contains(value) : initial;
    }

    public @Nullable String takeError(String field) {
        boolean atField = refused()
                && request.refusal().orElseThrow() instanceof FieldRefusal refusal
                && refusal.field().equals(field);
        return atField ? page.takeRefusal() : null;
    }

    /** What no field has taken. */
    public @Nullable String takeError() {
        return refused() ? page.takeRefusal() : null;
    }
}
