package org.kvant.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.kvant.app.Application;
import org.kvant.bundled.ProgramFiles;
import org.kvant.program.Instrument;
import org.kvant.program.Programs;
import org.kvant.service.Actor;
import org.kvant.service.Settings;
import org.kvant.service.access.Tokens;
import org.kvant.testing.Jar;
import org.kvant.testing.MadeUp;

/** Every firm sends 100,000 trades of one date in the same twelve futures, and another firm reports each one's other side. */
final class NightBench {
    private static final int TRADES = 100_000;
    private static final int WARM_UP_FIRMS = 10;
    private static final List<String> ASSETS = new Programs(ProgramFiles.shipped())
            .nearest("share-futures", MadeUp.june(1)).instruments().stream()
                    .map(Instrument::asset)
                    .limit(12)
                    .toList();

    private record Night(double seconds, double processorSeconds) {}

    private NightBench() {}

    static void run(Path folder) throws Exception {
        Night few = night(Files.createDirectory(folder.resolve("few")), 10);
        Night many = night(Files.createDirectory(folder.resolve("many")), 100);
        System.out.printf(
                "100 firms against 10: %.1f s against %.1f s, ratio %.1f; in processor time %.1f s against %.1f s, ratio %.1f%n",
                many.seconds(),
                few.seconds(),
                many.seconds() / few.seconds(),
                many.processorSeconds(),
                few.processorSeconds(),
                many.processorSeconds() / few.processorSeconds());
    }

    /** After two earlier nights of ten firms, so that the JIT's warming up does not flatter the ratio. */
    private static Night night(Path folder, int firms) throws Exception {
        MadeUp exchange = new MadeUp();
        ASSETS.forEach(asset -> exchange.future(asset + "-6.26", asset, "2026-06-18", "1", "10000"));
        IntStream.range(0, firms)
                .forEach(firm -> exchange.enrol(Crowd.firm(firm), "share-futures", String.join(" ", ASSETS), ""));
        Jar jar = new Jar(folder, List.of("-Xmx512m"));
        Path data = folder.resolve("data");
        jar.output("import", exchange.writeReference(folder.resolve("workspace")), "--data", data);
        List<String> tokens;
        try (Application application = Application.open(data, Settings.DEFAULT, Clock.systemUTC())) {
            tokens = IntStream.range(0, firms)
                    .mapToObj(firm -> application
                            .access()
                            .tokens()
                            .create(Actor.SYSTEM, Tokens.Terms.api(Crowd.firm(firm), null), "bench"))
                    .toList();
        }
        try (Jar.Server server = jar.serve(data)) {
            send(server, folder, tokens.subList(0, WARM_UP_FIRMS), MadeUp.june(1));
            send(server, folder, tokens.subList(0, WARM_UP_FIRMS), MadeUp.june(2));
            Night night = send(server, folder, tokens, MadeUp.june(3));
            server.stop();
            return night;
        }
    }

    /** From the first byte of the first file until the last is accepted. */
    private static Night send(Jar.Server server, Path folder, List<String> tokens, LocalDate date) throws Exception {
        List<Path> files = new ArrayList<>();
        for (int firm = 0; firm < tokens.size(); firm++) {
            files.add(Files.writeString(folder.resolve(firm + ".csv"), trades(firm, tokens.size(), date)));
        }
        Duration before = server.process().info().totalCpuDuration().orElseThrow();
        double seconds = Pairs.seconds(() -> {
            List<PortalBench.Sent> sent = new ArrayList<>();
            for (int firm = 0; firm < tokens.size(); firm++) {
                sent.add(PortalBench.send(server.api(tokens.get(firm)), files.get(firm)));
            }
            for (PortalBench.Sent each : sent) {
                each.secondsUntilAccepted();
            }
            return sent;
        });
        Duration used = server.process().info().totalCpuDuration().orElseThrow().minus(before);
        return new Night(seconds, used.toMillis() / 1e3);
    }

    /** In each round every firm buys from one rival and sells to another, and meets them all in turn. */
    private static StringBuilder trades(int firm, int firms, LocalDate date) {
        StringBuilder rows = new StringBuilder(MadeUp.TRADES);
        String account = Crowd.firm(firm).toUpperCase(Locale.ROOT);
        for (int round = 0; round < TRADES / 2; round++) {
            String start = DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                            date.atTime(10, 0).plusSeconds(round / 2)) + "," + account + ","
                    + ASSETS.get(round / 100 % ASSETS.size()) + "-6.26,";
            int rival = Math.floorMod(firm - 1 - round % (firms - 1), firms);
            for (int buyer : List.of(Math.min(firm, rival), Math.max(firm, rival))) {
                long number = date.getDayOfMonth() * 100_000_000L + (long) round * firms + buyer;
                boolean buys = buyer == firm;
                rows.append(start)
                        .append(number)
                        .append(',')
                        .append(2 * number + (buys ? 1 : 0))
                        .append(',')
                        .append(2 * number + (buys ? 0 : 1))
                        .append(buys ? ",buy" : ",sell")
                        .append(",10000,1,0.01,0.01,limit\n");
            }
        }
        return rows;
    }
}
