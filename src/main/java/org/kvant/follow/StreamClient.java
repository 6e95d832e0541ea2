package org.kvant.follow;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kvant.store.Json;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** The two routes of a portal's streams. An {@link IOException} is worth another try, and a {@link Refusal} is not. */
public final class StreamClient {
    private static final Duration CONNECTING = Duration.ofSeconds(10);
    private static final Duration ANSWERING = Duration.ofMinutes(2);
    private static final Set<Integer> PASSING = Set.of(408, 429);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECTING)
            .build();
    private final URI portal;
    private final String token;

    /** Each route fills its own fields. */
    record Answer(
            long offset,
            long id,
            @Nullable String error,
            @Nullable String warning) {}

    public StreamClient(URI portal, String token) {
        this.portal = portal;
        this.token = token;
    }

    Answer append(String name, long offset, byte[] bytes) throws IOException, InterruptedException {
        return post(name, "?offset=" + offset, bytes);
    }

    Answer finish(String name) throws IOException, InterruptedException {
        return post(name, "/finish", new byte[0]);
    }

    private Answer post(String name, String rest, byte[] bytes) throws IOException, InterruptedException {
        String path = "api/v1/streams/"
                + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20") + rest;
        HttpResponse<String> response = http.send(
                HttpRequest.newBuilder(portal.resolve(path))
                        .header("Authorization", "Bearer " + token)
                        .header("Content-Type", "application/octet-stream")
                        .timeout(ANSWERING)
                        .POST(HttpRequest.BodyPublishers.ofByteArray(bytes))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        int status = response.statusCode();
        if (status >= 500 || PASSING.contains(status)) {
            throw new IOException("HTTP " + status);
        }
        Answer answer = response.headers().firstValue("Content-Type").orElse("").startsWith("application/json")
                ? Json.read(response.body(), Answer.class)
                : null;
        if (answer == null || (status >= 300 && status != 409)) {
            String why = answer == null || answer.error() == null ? "HTTP " + status : answer.error();
            throw new Refusal(Message.of("today.portal-refused", why));
        }
        return answer;
    }
}
