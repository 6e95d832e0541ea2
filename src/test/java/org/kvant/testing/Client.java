package org.kvant.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.kvant.web.Urls;

/** Keeps cookies and sends CSRF tokens as a browser does, but follows no redirect. Fields come as name, value, ... */
public final class Client {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String BOUNDARY = "made-up-boundary";

    private final UnaryOperator<String> urlOf;
    private final Map<String, String> headers = new ConcurrentHashMap<>();
    private final Map<String, String> cookies = new ConcurrentHashMap<>();
    private volatile String csrfToken;

    /** {@code urlOf} gives the full URL of a path. */
    public Client(UnaryOperator<String> urlOf) {
        this.urlOf = urlOf;
    }

    /** For every later request. */
    public Client header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    public Map<String, String> cookies() {
        return cookies;
    }

    public Client signIn(String login, String password) {
        Reply reply = post("/login", "login", login, "password", password);
        assertThat(reply.status()).as("%s", reply).isEqualTo(303);
        return this;
    }

    public Reply get(String path) {
        return send(request(path));
    }

    /** The page that a reply redirects to. */
    public Reply follow(Reply redirect) {
        assertThat(redirect.status()).as("%s", redirect).isEqualTo(303);
        return get(redirect.location());
    }

    public Reply post(String path, String... fields) {
        StringJoiner body = new StringJoiner("&").add("_csrf=" + csrfToken());
        for (int at = 0; at < fields.length; at += 2) {
            body.add(Urls.encode(fields[at]) + "=" + Urls.encode(fields[at + 1]));
        }
        return send(request(path)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(body.toString())));
    }

    /** The bytes as the whole body, as the API and a page's script send them. */
    public Reply postBytes(String path, byte[] body) {
        HttpRequest.Builder request = request(path).POST(BodyPublishers.ofByteArray(body));
        return send(headers.containsKey("Authorization") ? request : request.header("X-CSRF-Token", csrfToken()));
    }

    /** A multipart form with one file. */
    public Reply postFile(String path, String field, String fileName, byte[] content, String... fields) {
        StringBuilder head = new StringBuilder(part("_csrf", "") + csrfToken() + "\r\n");
        for (int at = 0; at < fields.length; at += 2) {
            head.append(part(fields[at], "")).append(fields[at + 1]).append("\r\n");
        }
        head.append(part(field, "; filename=\"" + fileName + "\""));
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes(head.toString().getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes(("\r\n--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return send(request(path)
                .header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                .POST(BodyPublishers.ofByteArray(body.toByteArray())));
    }

    /** The status of a post whose body is announced but stops after one byte. */
    public int announce(String path, String contentType, long bytes) throws IOException {
        URI uri = URI.create(urlOf.apply(path));
        StringBuilder head = new StringBuilder("POST %s HTTP/1.1\r\nHost: %s\r\n".formatted(path, uri.getAuthority()));
        headers.forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
        head.append("Cookie: %s\r\nContent-Type: %s\r\nContent-Length: %d\r\n\r\n-"
                .formatted(cookie(), contentType, bytes));
        try (Socket socket = new Socket(uri.getHost(), uri.getPort())) {
            socket.getOutputStream().write(head.toString().getBytes(UTF_8));
            return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).split(" ")[1]);
        }
    }

    public String csrfToken() {
        if (csrfToken == null) {
            csrfToken = get("/login").find("name=\"csrf-token\" content=\"(\\w+)\"");
        }
        return csrfToken;
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(urlOf.apply(path)));
    }

    public Reply send(HttpRequest.Builder request) {
        headers.forEach(request::setHeader);
        if (!cookies.isEmpty()) {
            request.setHeader("Cookie", cookie());
        }
        try {
            HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            for (String cookie : response.headers().allValues("Set-Cookie")) {
                String[] parts = cookie.split("[=;]", 3);
                cookies.put(parts[0], parts[1]);
                csrfToken = null;
            }
            return new Reply(response);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private String cookie() {
        return cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "));
    }

    private static String part(String name, String more) {
        return "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + name + "\"" + more + "\r\n\r\n";
    }
}
