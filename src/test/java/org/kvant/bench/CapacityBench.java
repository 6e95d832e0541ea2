package org.kvant.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.kvant.testing.Jar;
import org.kvant.testing.MadeUp;

/** Firms send a very busy day each to one portal, which stores and replays them as they come. */
final class CapacityBench {
    private static final long EVENTS = 50_000_000;
    private static final List<String> FIRMS =
            IntStream.range(0, 4).mapToObj(Crowd::firm).toList();

    private CapacityBench() {}

    static void run(Path folder) throws Exception {
        Jar jar = new Jar(folder, List.of("-Xmx512m"));
        Path data = folder.resolve("data");
        jar.output(
                "import",
                BusyDay.wholeMonth(FIRMS.toArray(String[]::new)).writeReference(folder.resolve("workspace")),
                "--data",
                data);
        List<String> tokens = new ArrayList<>();
        long bytes = 0;
        for (String firm : FIRMS) {
            tokens.add(jar.output("token", "--data", data, "--firm", firm));
            new BusyDay(MadeUp.june(2), firm.toUpperCase(Locale.ROOT), BusyDay.FUTURES)
                    .write(folder.resolve(firm), EVENTS, BusyDay.Form.PLAIN);
            bytes += Files.size(folder.resolve(firm));
        }
        try (Jar.Server server = jar.serve(data)) {
            double seconds = Pairs.seconds(() -> {
                List<PortalBench.Sent> sent = new ArrayList<>();
                for (String firm : FIRMS) {
                    sent.add(PortalBench.send(server.api(tokens.get(sent.size())), folder.resolve(firm)));
                }
                for (PortalBench.Sent each : sent) {
                    each.secondsUntilAccepted();
                }
                return sent;
            });
            System.out.printf(
                    "%d firms of %,d events: %.1f s from the first byte to the last accepted, %d s of the portal's processor time%n",
                    FIRMS.size(),
                    EVENTS,
                    seconds,
                    server.process().info().totalCpuDuration().orElseThrow().toSeconds());
            server.stop();
        }
        System.out.printf(
                "%,d bytes sent, %,d stored, %,d in the cache, %,d in the database%n",
                bytes,
                PortalBench.bytes(data.resolve("files")),
                PortalBench.bytes(data.resolve("cache")),
                Files.size(data.resolve("kvant.db")));
    }
}
