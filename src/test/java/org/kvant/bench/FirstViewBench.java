package org.kvant.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kvant.testing.Client;
import org.kvant.testing.ClockFile;
import org.kvant.testing.Jar;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

/**
 * The projection's chart and the draft statement of a firm in all 48 share futures, near a month's end.
 * Each is asked for once after a start, when the portal has stood for a while and has shown the page that leads to it.
 * The date changes before that, so that nothing which the portal's warming up has worked out can be reused.
 */
final class FirstViewBench {
    private static final LocalDate TODAY = MadeUp.june(29);
    private static final int STARTS = 3;
    private static final Duration STANDING = Duration.ofSeconds(30);
    private static final Duration SETTLING = Duration.ofSeconds(5);

    private FirstViewBench() {}

    static void run(Path folder) throws Exception {
        for (int firms : List.of(10, Crowd.FIRMS)) {
            Path data = folder.resolve("data" + firms);
            new Crowd(1, TODAY, firms, true).store(folder.resolve("workspace" + firms), data);
            System.out.println("Among " + firms + " firms");
            measure(folder, data);
        }
    }

    private static void measure(Path folder, Path data) throws Exception {
        ClockFile clock = new ClockFile(folder.resolve("clock"), TODAY.atTime(5, 0));
        Jar jar = new Jar(folder, List.of("-Xmx1g"));
        Map<String, double[]> seconds = new LinkedHashMap<>();
        for (int start = 0; start < STARTS; start++) {
            clock.set(TODAY.minusDays(1).atTime(5, 0));
            try (Jar.Server server = jar.start(
                    jar.command("serve", "--data", data, "--port", 0, "--clock-file", clock.path()), Map.of())) {
                Thread.sleep(STANDING.toMillis());
                clock.set(TODAY.atTime(5, 0));
                Thread.sleep(SETTLING.toMillis());
                Client trader = server.client().signIn(Crowd.firm(0), TestPortal.PASSWORD);
                open(trader, "/projection");
                open(trader, "/statements");
                for (String path : List.of("/statements/2026-06/statement.pdf", "/projection/course")) {
                    Duration before = server.process().info().totalCpuDuration().orElseThrow();
                    seconds.computeIfAbsent(path, key -> new double[STARTS])[start] =
                            Pairs.seconds(() -> open(trader, path));
                    Duration used = server.process()
                            .info()
                            .totalCpuDuration()
                            .orElseThrow()
                            .minus(before);
                    seconds.computeIfAbsent(path + " in processor time", key -> new double[STARTS])[start] =
                            used.toMillis() / 1e3;
                }
                server.stop();
            }
        }
        seconds.forEach((path, each) -> System.out.printf(
                "%s: median %.2f s, slowest %.2f s%n", path, Pairs.median(each), Pairs.quantile(each, 1)));
    }

    private static Reply open(Client client, String path) {
        Reply reply = client.get(path);
        assertThat(reply.status()).as(path).isEqualTo(200);
        return reply;
    }
}
