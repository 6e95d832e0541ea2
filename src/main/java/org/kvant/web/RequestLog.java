package org.kvant.web;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.slf4j.event.Level;

/** Gives each request an id, a line in the log and a place in the metrics. Queries hold secrets, and are left out. */
record RequestLog(MeterRegistry metrics) {
    static final String ID_HEADER = "X-Request-Id";
    private static final Logger LOG = LoggerFactory.getLogger(RequestLog.class);
    private static final String ROUTE = Route.class.getName();
    private static final int SLOW_MILLIS = 1000;
    private static final Duration[] BUCKETS = LongStream.of(10, 30, 100, 300, 1000, 10_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    static void begin(Context context) {
        String id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), 12);
        MDC.put("request", id);
        context.header(ID_HEADER, id);
    }

    static void matched(Context context, Route route) {
        context.attribute(ROUTE, route);
    }

    void end(Request request, float millis) {
        Context context = request.context();
        Route route = context.attribute(ROUTE);
        int status = context.statusCode();
        // Tagged by what is declared, never by what was sent, so that a client cannot multiply the series.
        Timer.builder("kvant.http.requests")
                .tag("route", route == null ? "other" : route.method() + " " + route.path())
                .tag("status", Integer.toString(status))
                .serviceLevelObjectives(BUCKETS)
                .register(metrics)
                .record((long) (millis * 1000), TimeUnit.MICROSECONDS);
        boolean notable = context.method().equals(HandlerType.POST) || status >= 400 || millis >= SLOW_MILLIS;
        LOG.atLevel(notable ? Level.INFO : Level.DEBUG)
                .log(
                        "{} {} {} {} ms {} {}",
                        context.method(),
                        context.path(),
                        status,
                        Math.round(millis),
                        request.caller(),
                        request.address());
        MDC.remove("request");
    }
}
