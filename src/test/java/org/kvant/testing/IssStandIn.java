package org.kvant.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.function.Uncheck;
import org.kvant.iss.IssServer;
import org.kvant.service.Daemons;
import org.kvant.service.Settings;
import org.kvant.store.Json;

/** ISS on loopback, with its refusals and whatever faults a test asks for. */
public final class IssStandIn implements AutoCloseable {
    private final IssReplies replies;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("iss-stand-in"));
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private volatile String token;
    private volatile Fault fault;
    private String faultyPart = "";
    private int faultsLeft;

    /** Answers in ISS's place. It is given the body that would have been sent. */
    public interface Fault {
        void answer(HttpExchange exchange, String body) throws IOException, InterruptedException;
    }

    public IssStandIn(LocalDate today) {
        replies = new IssReplies(today);
        // Otherwise each small reply waits for a delayed acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = Uncheck.get(() -> HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0));
        server.createContext("/iss/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    public IssReplies replies() {
        return replies;
    }

    /** For --iss-url. */
    public URI url() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/iss");
    }

    public Settings settings() {
        return Settings.DEFAULT.withOutgoing(new Settings.Outgoing(null, List.of(), new IssServer(url(), token)));
    }

    /** Requests without it get 401. */
    public IssStandIn token(String required) {
        token = required;
        return this;
    }

    /** Every request, until {@link #recover}. */
    public IssStandIn fail(int status) {
        return fail("", Integer.MAX_VALUE, status(status));
    }

    /** So many of the requests that have this part in their path or query. */
    public synchronized IssStandIn fail(String part, int times, Fault how) {
        faultyPart = part;
        faultsLeft = times;
        fault = how;
        return this;
    }

    public synchronized IssStandIn recover() {
        faultsLeft = 0;
        return this;
    }

    /** The headers come as name, value, ... */
    public static Fault status(int status, String... headers) {
        return (exchange, body) -> {
            for (int at = 0; at < headers.length; at += 2) {
                exchange.getResponseHeaders().set(headers[at], headers[at + 1]);
            }
            send(exchange, status, "text/html", "<html>Error</html>");
        };
    }

    public static Fault altered(UnaryOperator<String> change) {
        return (exchange, body) -> send(exchange, 200, "application/json; charset=utf-8", change.apply(body));
    }

    /** Paths and queries after /iss/, oldest first. */
    public List<String> requests() {
        return requests;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String request = exchange.getRequestURI().toString().substring("/iss/".length());
            requests.add(request);
            String path = exchange.getRequestURI().getPath().substring("/iss/".length());
            Map<String, String> query = new HashMap<>();
            for (String pair :
                    Objects.toString(exchange.getRequestURI().getQuery(), "").split("&")) {
                query.put(pair.replaceFirst("=.*", ""), pair.replaceFirst("[^=]*=?", ""));
            }
            Map<String, IssReplies.Block> blocks = replies.blocks(path, query);
            boolean calendarDenied = path.startsWith("calendars/") && blocks.isEmpty();
            if (query.containsKey("iss.only")) {
                blocks.keySet().retainAll(List.of(query.get("iss.only").split(",")));
            }
            boolean denied = token != null
                    && !("Bearer " + token).equals(exchange.getRequestHeaders().getFirst("Authorization"));
            Fault usual =
                    denied || calendarDenied ? status(401) : blocks.isEmpty() ? status(404) : altered(body -> body);
            (fails(request) ? fault : usual).answer(exchange, Json.write(blocks));
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean fails(String request) {
        return request.contains(faultyPart) && faultsLeft > 0 && faultsLeft-- > 0;
    }

    private static void send(HttpExchange exchange, int status, String type, String body) throws IOException {
        boolean packed = Objects.toString(exchange.getRequestHeaders().getFirst("Accept-Encoding"), "")
                .contains("gzip");
        exchange.getResponseHeaders().set("Content-Type", type);
        if (packed) {
            exchange.getResponseHeaders().set("Content-Encoding", "gzip");
        }
        exchange.sendResponseHeaders(status, 0);
        try (OutputStream out =
                packed ? new GZIPOutputStream(exchange.getResponseBody()) : exchange.getResponseBody()) {
            out.write(body.getBytes(StandardCharsets.UTF_8));
        }
    }
}
