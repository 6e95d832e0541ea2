package org.kvant.iss;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;
import org.kvant.iss.IssFailure.Kind;
import org.kvant.outgoing.BoundedHttp;
import org.kvant.text.Message;

/** One reply at a time, within limits of time and size. It follows no redirect, so the token goes nowhere else. */
public final class IssClient implements AutoCloseable {
    private static final int TRIES = 3;
    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);
    private static final Duration UNSTATED_PAUSE = Duration.ofMinutes(1);

    private final IssServer server;
    private final Limits limits;
    private final CloseableHttpClient http;
    private volatile boolean closed;

    /**
     * Bounds on one reply.
     *
     * @param bytes once unpacked; also for all the pages of a list together
     * @param firstPause before the second try; it doubles for the third
     */
    public record Limits(Duration silence, Duration whole, int bytes, Duration firstPause) {
        public static final Limits DEFAULT =
                new Limits(Duration.ofSeconds(30), Duration.ofMinutes(3), 64 << 20, Duration.ofMillis(500));
    }

    public IssClient(IssServer server, Limits limits) {
        this.server = server;
        this.limits = limits;
        http = BoundedHttp.client(SystemDefaultDnsResolver.INSTANCE, Timeout.of(limits.silence()))
                .build();
    }

    int mostBytes() {
        return limits.bytes();
    }

    /** Throws {@link IssFailure}, or {@link CancellationException} once the client is closed. */
    byte[] get(String query) {
        for (int tried = 1; ; tried++) {
            try {
                return once(query);
            } catch (IssFailure failure) {
                if (tried == TRIES || !failure.isWorthRepeating()) {
                    throw failure;
                }
                pause(limits.firstPause().multipliedBy(tried));
            }
        }
    }

    /** Also breaks off a request under way. */
    @Override
    public void close() {
        closed = true;
        http.close(CloseMode.IMMEDIATE);
    }

    private byte[] once(String query) {
        HttpGet get = new HttpGet(server.resolve(query));
        if (server.token() != null) {
            get.setHeader("Authorization", "Bearer " + server.token());
        }
        CompletableFuture<Boolean> deadline =
                new CompletableFuture<Boolean>().orTimeout(limits.whole().toMillis(), TimeUnit.MILLISECONDS);
        CompletableFuture<Boolean> late = deadline.exceptionally(timeout -> get.cancel());
        try {
            return http.execute(get, response -> {
                try {
                    return body(query, response);
                } catch (IssFailure failure) {
                    // Closing the reply in the usual way would read it to its end.
                    get.cancel();
                    throw failure;
                }
            });
        } catch (IOException | IllegalStateException e) {
            if (closed) {
                throw new CancellationException();
            }
            throw new IssFailure(
                    query,
                    Kind.OUT_OF_REACH,
                    deadline.isDone() || e instanceof InterruptedIOException
                            ? Message.of("fetch.timed-out")
                            : Message.of("fetch.no-connection", Objects.toString(e.getMessage(), e.toString())));
        } finally {
            deadline.complete(false);
            late.join();
        }
    }

    private byte[] body(String query, ClassicHttpResponse response) throws IOException {
        int status = response.getCode();
        HttpEntity entity = response.getEntity();
        if (status != HttpStatus.SC_OK || entity == null) {
            throw failure(query, status, response.getFirstHeader("Retry-After"));
        }
        byte[] body = entity.getContent().readNBytes(limits.bytes() + 1);
        if (body.length > limits.bytes()) {
            throw new IssFailure(query, Kind.BAD_REPLY, Message.of("fetch.too-large", limits.bytes()));
        }
        // ISS answers 200, with a page for people, to a query that needs a subscription.
        if (!Objects.toString(entity.getContentType(), "").contains("json")) {
            throw new IssFailure(query, Kind.NOT_SERVED, Message.of("fetch.not-json"));
        }
        return body;
    }

    private static IssFailure failure(String query, int status, @Nullable Header retryAfter) {
        String code = Integer.toString(status);
        Duration asked = retryAfter != null && retryAfter.getValue().matches("\\d{1,9}")
                ? Collections.min(List.of(Duration.ofSeconds(Long.parseLong(retryAfter.getValue())), LONGEST_PAUSE))
                : Duration.ZERO;
        if (status == HttpStatus.SC_TOO_MANY_REQUESTS || !asked.isZero()) {
            Duration pause = asked.isZero() ? UNSTATED_PAUSE : asked;
            return new IssFailure(query, Kind.OUT_OF_REACH, Message.of("fetch.busy", code), pause);
        }
        if (status >= HttpStatus.SC_SERVER_ERROR) {
            return new IssFailure(query, Kind.SERVER_ERROR, Message.of("fetch.server-error", code));
        }
        String key = status == HttpStatus.SC_UNAUTHORIZED || status == HttpStatus.SC_FORBIDDEN
                ? "fetch.denied"
                : status / 100 == 3 ? "fetch.redirect" : "fetch.not-served";
        return new IssFailure(query, Kind.NOT_SERVED, Message.of(key, code));
    }

    private static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
