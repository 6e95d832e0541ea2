package org.kvant.web;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.io.EofException;
import org.kvant.service.FieldRefusal;
import org.kvant.service.Forbidden;
import org.kvant.service.NotFound;
import org.kvant.service.Throttled;
import org.kvant.service.TooLarge;
import org.kvant.text.Message;
import org.kvant.text.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns what a handler throws into an error page, or into {@code {"error": "..."}} for scripts and htmx. */
public final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

    /** Neither the JDK nor the SQLite driver has a type for it. */
    private static final Pattern DISK_FULL = Pattern.compile("No space left on device|SQLITE_FULL");

    public record View(int status, Message title, Message detail) {}

    private record Body(String error) {}

    private Failures() {}

    static void answer(Request request, Exception failure) {
        Context context = request.context();
        Message detail = explain(context, failure);
        SecurityHeaders.forbidCaching(context);
        context.removeHeader("Content-Disposition");
        if (wantsJson(context) || request.isHtmx()) {
            request.json(new Body(detail.in(request.visitor().language())));
        } else {
            request.render("error", new View(context.statusCode(), title(context.statusCode()), detail));
        }
    }

    static boolean wantsJson(Context context) {
        return context.path().startsWith("/api/")
                || context.path().equals("/metrics")
                || Objects.toString(context.header("Accept"), "").startsWith("application/json");
    }

    static void setStatus(Context context, Refusal refusal) {
        if (refusal instanceof Rejection rejection) {
            context.status(rejection.status());
        } else if (refusal instanceof Throttled throttled) {
            context.status(429)
                    .header("Retry-After", Long.toString(throttled.retryAfter().toSeconds()));
        } else if (refusal instanceof TooLarge) {
            context.status(413);
        } else {
            context.status(context.method().equals(HandlerType.GET) || wantsJson(context) ? 400 : 422);
        }
    }

    /** Sets the status too. */
    private static Message explain(Context context, Exception failure) {
        if (failure instanceof Refusal refusal) {
            setStatus(context, refusal);
            return refusal instanceof FieldRefusal named
                    ? Message.of("portal.parameter", named.field(), named.reason())
                    : refusal.message();
        }
        int status = statusOf(failure);
        context.status(status);
        if (status >= 500) {
            LOG.error("The request failed", failure);
            return Message.of(
                    status == 507 ? "portal.disk-full" : "portal.our-fault",
                    Objects.toString(context.res().getHeader(RequestLog.ID_HEADER), ""));
        }
        return switch (status) {
            case 403 -> Message.of("portal.forbidden-detail");
            case 404 -> Message.of("portal.not-found-detail");
            case 413 -> Message.of("portal.too-large-detail");
            default -> Message.of("portal.bad-request-detail");
        };
    }

    private static int statusOf(Exception failure) {
        if (failure instanceof Forbidden) {
            return 403;
        }
        if (failure instanceof NotFound) {
            return 404;
        }
        if (failure instanceof HttpResponseException known) {
            return known.getStatus();
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof HttpException || cause instanceof EofException) {
                return 400;
            }
            if (DISK_FULL.matcher(Objects.toString(cause.getMessage(), "")).find()) {
                return 507;
            }
        }
        return 500;
    }

    private static Message title(int status) {
        return switch (status) {
            case 403 -> Message.of("portal.forbidden");
            case 404 -> Message.of("portal.not-found");
            case 500, 507 -> Message.of("portal.failed");
            default -> Message.of("portal.refused");
        };
    }
}
