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
        boolean totpEnabled) {

    public boolean mustEnableTotp() {
        return totpRequired && !totpEnabled;
    }
}
