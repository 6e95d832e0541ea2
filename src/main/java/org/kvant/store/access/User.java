package org.kvant.store.access;

import org.jspecify.annotations.Nullable;

/**
 * A person who signs in. Holds no secret.
 *
 * @param firm null for an exchange admin
 * @param hasPassword false until an invitation or a reset is taken up
 */
public record User(
        long id,
        String login,
        String name,
        @Nullable String firm,
        boolean hasPassword,
        boolean disabled,
        boolean totpRequired,
        boolean totpEnabled,
        boolean readOnly) {
    /** An admin who can sign in and change things. */
    public boolean canAdminister() {
        return firm == null && hasPassword && !disabled && !readOnly;
    }

    public boolean mustEnableTotp() {
        return totpRequired && !totpEnabled;
    }
}
