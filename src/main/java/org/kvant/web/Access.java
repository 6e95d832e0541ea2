package org.kvant.web;

/** Who may use a route. Whose objects they may touch there is the service's check. */
public enum Access {
    PUBLIC,
    /** Any signed-in user, even one who has yet to set up a required second factor. */
    OWN_ACCOUNT,
    SIGNED_IN,
    FIRM,
    ADMIN,
    /** Any API token, as {@code Authorization: Bearer}. Cookies do not count. */
    TOKEN,
    ADMIN_TOKEN,
    /** An admin's token, or one that opens only this. */
    METRICS_TOKEN;

    public boolean byToken() {
        return this == TOKEN || this == ADMIN_TOKEN || this == METRICS_TOKEN;
    }
}
