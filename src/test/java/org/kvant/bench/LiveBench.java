package org.kvant.bench;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kvant.service.Actor;
import org.kvant.service.access.Tokens;
import org.kvant.testing.Client;
import org.kvant.testing.ClockFile;
import org.kvant.testing.Jar;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

/**
 * Twenty firms stream 5,000 events a second each to the built jar, and each has its Today page open. Every few seconds a
 * firm's ask in one contract goes or comes back, and the time from that append's answer to a page that shows it is taken.
 */
final class LiveBench {
    private static final int FIRMS = 20;
    private static final int EVENTS_A_SECOND = 5_000;
    private static final int APPEND_MILLIS = 500;
    private static final int PAGE_MILLIS = 1_000;
    private static final int SECONDS = 60;
    private static final int WARMING_SECONDS = 30;
    private static final long EVENTS_BETWEEN = Long.getLong("between", 5_000_000);
    private static final LocalDate DATE = MadeUp.june(2);
    private static final int LEVELS = 3;

    private LiveBench() {}

    static void run(Path folder) throws Exception {
        String[] firms =
                IntStream.range(0, FIRMS).mapToObj(index -> "firm" + index).toArray(String[]::new);
        Path data = folder.resolve("data");
        Map<String, String> tokens = new HashMap<>();
        try (TestPortal portal = new TestPortal()) {
            BusyDay.wholeMonth(firms).loadReferenceInto(portal);
            for (String firm : firms) {
                portal.trader(firm);
                tokens.put(firm, portal.access().tokens().create(Actor.SYSTEM, Tokens.Terms.api(firm, null), "bench"));
            }
            portal.copyDataTo(data);
        }
        ClockFile clock = new ClockFile(folder.resolve("shift"), DATE.atTime(9, 1));
        Jar jar = new Jar(folder, List.of("-Xmx512m"));
        ProcessBuilder serve = jar.command(
                "serve", "--data", data, "--port", 0, "--clock-file", clock.path(), "--session-idle-minutes", 1_000);
        try (Jar.Server server = jar.start(serve, Map.of("KVANT_LOG_LEVEL", "WARN"))) {
            List<Robot> robots = Stream.of(firms)
                    .map(firm -> new Robot(
                            firm,
                            server.api(tokens.get(firm)),
                            server.client().signIn(firm + ".trader", TestPortal.PASSWORD),
                            clock))
                    .toList();
            clock.set(DATE.atTime(9, 1));
            measure("warming up", robots, WARMING_SECONDS, server);
            measure("the first hour", robots, SECONDS, server);
            LocalDateTime from = clock.now();
            LocalDateTime until = DATE.atTime(22, 55);
            int steps = (int) (EVENTS_BETWEEN / 100_000);
            for (int step = 1; step <= steps; step++) {
                clock.set(from.plus(
                        Duration.between(from, until).multipliedBy(step).dividedBy(steps)));
                robots.parallelStream().forEach(robot -> robot.send(100_000));
            }
            robots.forEach(robot -> robot.api.get("/api/v1/live.csv"));
            measure("the last hour, %,d more events a firm later".formatted(EVENTS_BETWEEN), robots, SECONDS, server);
        }
        System.out.print(Files.readString(folder.resolve("server.log")));
    }

    private static void measure(String what, List<Robot> robots, int seconds, Jar.Server server)
            throws InterruptedException {
        Queue<Double> toPage = new ConcurrentLinkedQueue<>();
        Queue<Double> appends = new ConcurrentLinkedQueue<>();
        Duration processorBefore = server.process().info().totalCpuDuration().orElseThrow();
        ScheduledExecutorService threads = Executors.newScheduledThreadPool(2 * FIRMS);
        Random random = new Random(1);
        List<Future<?>> loops = new ArrayList<>();
        for (Robot robot : robots) {
            robot.changedAt = 0;
            loops.add(threads.scheduleAtFixedRate(
                    () -> appends.add(robot.stream()),
                    random.nextInt(APPEND_MILLIS),
                    APPEND_MILLIS,
                    TimeUnit.MILLISECONDS));
            loops.add(threads.scheduleAtFixedRate(
                    () -> robot.look().ifPresent(toPage::add),
                    random.nextInt(PAGE_MILLIS),
                    PAGE_MILLIS,
                    TimeUnit.MILLISECONDS));
        }
        Thread.sleep(seconds * 1_000L);
        if (loops.stream().anyMatch(Future::isDone)) {
            throw new IllegalStateException("A robot failed");
        }
        threads.shutdown();
        threads.awaitTermination(1, TimeUnit.MINUTES);
        double cores = server.process()
                        .info()
                        .totalCpuDuration()
                        .orElseThrow()
                        .minus(processorBefore)
                        .toMillis()
                / 1e3
                / seconds;
        System.out.printf(
                "%s: %,d events a second; to the page %s; an append %s; the server took %.2f cores%n",
                what,
                appends.size() * (long) EVENTS_A_SECOND * APPEND_MILLIS / 1_000 / seconds,
                spread(toPage),
                spread(appends),
                cores);
    }

    private static String spread(Queue<Double> seconds) {
        double[] all = seconds.stream().mapToDouble(Double::doubleValue).toArray();
        return "median %.3f s, p95 %.3f s, slowest %.2f s of %d"
                .formatted(Pairs.median(all), Pairs.quantile(all, 0.95), Pairs.quantile(all, 1), all.length);
    }

    /** Moves its quotes in all futures but the first, in which it holds a bid and switches an ask. */
    private static final class Robot {
        final Client api;
        private final String account;
        private final Client browser;
        private final ClockFile clock;
        private final SplittableRandom random;
        private final long[] resting = new long[BusyDay.FUTURES.size() * 2 * LEVELS];
        private final StringBuilder rows =
                new StringBuilder("time,account,contract,order_id,side,action,price,quantity\n");
        private long offset;
        private long number = 1_900_000_000_000_000_001L;
        private long lastMicros;
        private volatile boolean askGone = true;
        volatile long changedAt;

        Robot(String firm, Client api, Client browser, ClockFile clock) {
            this.api = api;
            this.browser = browser;
            this.clock = clock;
            account = firm.toUpperCase(Locale.ROOT);
            random = new SplittableRandom(firm.hashCode());
            lastMicros = DATE.atTime(9, 0).toLocalTime().toNanoOfDay() / 1_000;
            row(lastMicros, 0, true);
        }

        /** Gives the seconds that the append took. */
        double stream() {
            boolean change = changedAt == 0 && random.nextInt(3) == 0;
            if (change) {
                row(lastMicros, 1, askGone);
            }
            double seconds = send(EVENTS_A_SECOND * APPEND_MILLIS / 1_000);
            if (change) {
                askGone = !askGone;
                changedAt = System.nanoTime();
            }
            return seconds;
        }

        OptionalDouble look() {
            long since = changedAt;
            String board = browser.send(browser.request("/today").header("HX-Request", "true"))
                    .body();
            if (since == 0 || board.contains("no_data") || board.contains("No ask for") != askGone) {
                return OptionalDouble.empty();
            }
            changedAt = 0;
            return OptionalDouble.of((System.nanoTime() - since) / 1e9);
        }

        double send(int events) {
            long from = lastMicros;
            lastMicros = clock.now().toLocalTime().toNanoOfDay() / 1_000;
            for (int move = 1; move <= events / 2; move++) {
                long micros = from + (lastMicros - from) * move / (events / 2);
                int slot = random.nextInt(2 * LEVELS, resting.length);
                if (resting[slot] != 0) {
                    row(micros, slot, false);
                }
                row(micros, slot, true);
            }
            byte[] bytes = rows.toString().getBytes(StandardCharsets.US_ASCII);
            rows.setLength(0);
            long began = System.nanoTime();
            Reply reply = api.postBytes("/api/v1/streams/orders?offset=" + offset, bytes);
            if (reply.status() != 200) {
                throw new IllegalStateException(reply.toString());
            }
            offset += bytes.length;
            return (System.nanoTime() - began) / 1e9;
        }

        private void row(long micros, int slot, boolean add) {
            BusyDay.Quoted quoted = BusyDay.FUTURES.get(slot / (2 * LEVELS));
            resting[slot] = add ? number += 7 : resting[slot];
            boolean buy = slot % 2 == 0;
            BusyDay.time(rows, DATE, 'T', micros)
                    .append(',')
                    .append(account)
                    .append(',')
                    .append(quoted.contract())
                    .append(',')
                    .append(resting[slot])
                    .append(buy ? ",buy," : ",sell,")
                    .append(add ? "add," : "cancel,")
                    .append(quoted.price() + (buy ? -1 : 1) * (1 + resting[slot] % 10))
                    .append(',')
                    .append(quoted.size())
                    .append('\n');
        }
    }
}
