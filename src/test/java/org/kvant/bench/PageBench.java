package org.kvant.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.kvant.testing.Client;
import org.kvant.testing.Jar;
import org.kvant.testing.TestPortal;

/** Fifty users of fifty firms on the month, heat map and ranking pages. They share the cores with the portal. */
final class PageBench {
    private static final int USERS = 50;
    private static final List<String> PAGES = List.of("/month", "/compliance", "/ranking");
    private static final int PAUSE_MILLIS = 500;
    private static final int WARM_UP_SECONDS = 30;
    private static final int SECONDS = 15;

    private final String origin;
    private final YearMonth month;
    private final List<String> cookies = new ArrayList<>();

    private PageBench(Jar.Server server, YearMonth month) {
        origin = server.origin();
        this.month = month;
        for (int user = 0; user < USERS; user++) {
            Client client = server.client().signIn(Crowd.firm(user), TestPortal.PASSWORD);
            cookies.add(
                    client.cookies().entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
        }
    }

    static void run(Path folder) throws Exception {
        System.setProperty("http.maxConnections", Integer.toString(USERS));
        for (int months : List.of(1, 12)) {
            Crowd crowd = new Crowd(months);
            Path data = folder.resolve("data" + months);
            crowd.store(folder.resolve("workspace" + months), data);
            System.out.printf("%d month(s) stored: database %,d bytes%n", months, Files.size(data.resolve("kvant.db")));
            measure(folder, data, crowd);
        }
    }

    static void measure(Path folder, Path data, Crowd crowd) throws Exception {
        Jar jar = new Jar(folder, List.of("-Xmx1g"));
        String token = jar.output("token", "--data", data, "--firm", Crowd.firm(Crowd.FIRMS - 1));
        Path busyDay = folder.resolve("orders.csv");
        crowd.busyDay().write(busyDay, 2 * EvaluateBench.EVENTS, BusyDay.Form.PLAIN);
        try (Jar.Server server = jar.serve(data)) {
            PageBench bench = new PageBench(server, crowd.shownMonth());
            System.out.printf(
                    "  the first page after a start: %.1f s%n", Pairs.seconds(() -> bench.fetch(0, PAGES.get(0))));
            bench.load(0, within(WARM_UP_SECONDS));
            print("no pause", bench.load(0, within(SECONDS)));
            print("half a second between pages", bench.load(PAUSE_MILLIS, within(SECONDS)));

            PortalBench.Sent sent = PortalBench.send(server.api(token), busyDay);
            ExecutorService poller = Executors.newSingleThreadExecutor();
            Future<Double> accepted = poller.submit(sent::secondsUntilAccepted);
            print("the same, while 20 million events are replayed", bench.load(PAUSE_MILLIS, () -> !accepted.isDone()));
            System.out.printf("  which took %.1f s%n", accepted.get());
            print("the same, in the seconds after its results arrive", bench.load(PAUSE_MILLIS, within(SECONDS)));
            poller.shutdown();
        }
    }

    private static BooleanSupplier within(int seconds) {
        long end = System.nanoTime() + seconds * 1_000_000_000L;
        return () -> System.nanoTime() < end;
    }

    private double[] load(int meanPauseMillis, BooleanSupplier going) throws Exception {
        ConcurrentLinkedQueue<Double> millis = new ConcurrentLinkedQueue<>();
        ExecutorService users = Executors.newFixedThreadPool(USERS);
        List<Future<?>> running = new ArrayList<>();
        for (int index = 0; index < USERS; index++) {
            int user = index;
            running.add(users.submit(() -> {
                SplittableRandom random = new SplittableRandom(user);
                for (int page = user; going.getAsBoolean(); page++) {
                    Thread.sleep(random.nextInt(2 * meanPauseMillis + 1));
                    String path = PAGES.get(page % PAGES.size());
                    millis.add(1000 * Pairs.seconds(() -> fetch(user, path)));
                }
                return true;
            }));
        }
        users.shutdown();
        for (Future<?> user : running) {
            user.get();
        }
        return millis.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** The JDK's oldest client, for it takes the least of the cores. */
    private long fetch(int user, String path) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) new URL(origin + path + "?month=" + month).openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Cookie", cookies.get(user));
        connection.setRequestProperty("Accept-Encoding", "gzip");
        if (connection.getResponseCode() != 200) {
            throw new IOException(path + " answered " + connection.getResponseCode());
        }
        try (InputStream body = connection.getInputStream()) {
            return body.transferTo(OutputStream.nullOutputStream());
        }
    }

    private static void print(String what, double[] millis) {
        System.out.printf(
                "  %s: %,d pages, median %.0f ms, p95 %.0f ms, slowest %.0f ms%n",
                what, millis.length, Pairs.median(millis), Pairs.quantile(millis, 0.95), Pairs.quantile(millis, 1));
    }
}
