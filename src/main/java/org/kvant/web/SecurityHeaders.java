package org.kvant.web;

import io.javalin.http.Context;

final class SecurityHeaders {
    // Bootstrap draws the marks of its form controls from data: images.
    private static final String CONTENT_POLICY = "default-src 'self'; img-src 'self' data:; object-src 'none'; "
            + "base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    private SecurityHeaders() {}

    static void set(Context context, boolean secure) {
        if (secure) {
            context.header("Strict-Transport-Security", "max-age=31536000; includeSubDomains")
                    .header("Cross-Origin-Opener-Policy", "same-origin");
        }
        context.header("Content-Security-Policy", CONTENT_POLICY)
                .header("X-Content-Type-Options", "nosniff")
                // A page's address can hold a one-time key, and a proxy logs referrers.
                .header("Referrer-Policy", "strict-origin")
                .header("X-Frame-Options", "DENY")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
    }

    /** For all but styles and scripts: no firm's figures may stay in a browser's or a proxy's cache. */
    static void forbidCaching(Context context) {
        context.header("Cache-Control", "no-store");
    }
}
