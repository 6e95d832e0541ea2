package org.kvant.store.notice;

/** A way to reach a user outside the portal. */
public enum Channel {
    MAIL,
    WEBHOOK
}
