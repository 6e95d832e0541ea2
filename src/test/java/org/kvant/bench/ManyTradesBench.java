package org.kvant.bench;

import static org.kvant.testing.MadeUp.june;

import java.io.BufferedWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.kvant.testing.Client;
import org.kvant.testing.Jar;
import org.kvant.testing.MadeUp;

/** Three million trades in one contract, in the built jar with a small heap, while a rival keeps sending small files. */
final class ManyTradesBench {
    private static final int TRADES = 3_000_000;
    private static final String ORDERS = "time,account,contract,order_id,side,action,price,quantity\n";

    private final Path folder;
    private final Client rival;
    private int rivalFiles;

    private ManyTradesBench(Path folder, Client rival) {
        this.folder = folder;
        this.rival = rival;
    }

    static void run(Path folder) throws Exception {
        Jar jar = new Jar(folder, List.of("-Xmx256m"));
        Path data = folder.resolve("data");
        jar.output("import", MadeUp.twoFirmsThrough(june(30)).write(folder.resolve("workspace")), "--data", data);
        String alder = jar.output("token", "--data", data, "--firm", "alder");
        String birch = jar.output("token", "--data", data, "--firm", "birch");
        try (Jar.Server server = jar.serve(data)) {
            ManyTradesBench bench = new ManyTradesBench(folder, server.api(birch));
            List<Double> alone = new ArrayList<>();
            for (int file = 0; file < 20; file++) {
                alone.add(bench.rivalsTrade());
            }
            System.out.println("a rival's trade alone: " + spread(alone.subList(5, 20)));
            bench.beside(
                    "the trades",
                    server.api(alder),
                    MadeUp.TRADES,
                    number -> "%s,ALDER,MAGN-6.26,%d,%2$d,%d,buy,10000,1,0.01,0.01,limit\n"
                            .formatted(time(number), 10_000_000 + number, 20_000_000 + number));
            bench.beside(
                    "their orders and fills",
                    server.api(alder),
                    ORDERS,
                    number -> "%s,ALDER,MAGN-6.26,%d,buy,add,10000,1\n%1$s,ALDER,MAGN-6.26,%2$d,buy,fill,10000,1\n"
                            .formatted(time(number), 10_000_000 + number));
        }
    }

    private void beside(String what, Client firm, String header, IntFunction<String> rows) throws Exception {
        Path file = folder.resolve("large.csv");
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(header);
            for (int number = 0; number < TRADES; number++) {
                out.write(rows.apply(number));
            }
        }
        PortalBench.Sent large = PortalBench.send(firm, file);
        List<Double> rivals = new ArrayList<>();
        do {
            rivals.add(rivalsTrade());
            Thread.sleep(200);
        } while (!large.accepted());
        System.out.printf(
                "%s: accepted in %.1f s; a rival's trade meanwhile: %s%n",
                what, large.secondsUntilAccepted(), spread(rivals));
    }

    /** The other side of one of the three million. */
    private double rivalsTrade() throws Exception {
        int number = 1_000 * ++rivalFiles;
        String row = "%s,BIRCH,MAGN-6.26,%d,%d,%2$d,sell,10000,1,0.01,0.01,limit\n"
                .formatted(time(number), 10_000_000 + number, 20_000_000 + number);
        return PortalBench.send(rival, Files.writeString(folder.resolve("small.csv"), MadeUp.TRADES + row))
                .secondsUntilAccepted();
    }

    private static String time(int number) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                june(2).atTime(10, 0).plusSeconds(number / 100));
    }

    private static String spread(List<Double> seconds) {
        List<Double> sorted = seconds.stream().sorted().toList();
        return "median %.2f s, slowest %.2f s of %d"
                .formatted(sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1), sorted.size());
    }
}
