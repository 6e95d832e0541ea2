package org.kvant.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.kvant.service.Settings;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;

/** What one firm's uploads cost another's, in a portal within this process. */
final class SharingBench {
    private static final int FIRMS = 20;
    private static final int TRADES = 100_000;
    private static final int SMALL_EVENTS = 10_000;
    private static final List<String> NAMES =
            IntStream.range(0, FIRMS).mapToObj(Crowd::firm).toList();

    private final TestPortal portal;
    private final Path folder;
    private final Iterator<LocalDate> dates = MadeUp.TRADING_DATES.iterator();

    private SharingBench(TestPortal portal, Path folder) {
        this.portal = portal;
        this.folder = folder;
    }

    static void run(Path folder) throws Exception {
        try (TestPortal portal = new TestPortal(Settings.DEFAULT, Files.createDirectory(folder.resolve("data")))) {
            BusyDay.wholeMonth(NAMES.toArray(String[]::new)).loadReferenceInto(portal);
            SharingBench bench = new SharingBench(portal, folder);
            Pairs.compare("a small log behind a large one, against alone", bench::behindLarge, bench::alone);
            bench.trades();
        }
    }

    private double alone() throws Exception {
        return send(0, log(0, dates.next(), SMALL_EVENTS)).secondsUntilAccepted();
    }

    private double behindLarge() throws Exception {
        LocalDate date = dates.next();
        Path smallLog = log(0, date, SMALL_EVENTS);
        PortalBench.Sent large = send(1, log(1, date, 2 * EvaluateBench.EVENTS));
        double seconds = send(0, smallLog).secondsUntilAccepted();
        if (large.accepted()) {
            throw new IllegalStateException("The small log did not overtake the large one");
        }
        large.secondsUntilAccepted();
        return seconds;
    }

    private void trades() throws Exception {
        LocalDate date = dates.next();
        for (int firm = 0; firm < FIRMS; firm++) {
            double seconds = send(firm, tradeReport(firm, date)).secondsUntilAccepted();
            System.out.printf("%,d trades, with %,d stored for the date: %.2f s%n", TRADES, firm * TRADES, seconds);
        }
    }

    private PortalBench.Sent send(int firm, Path file) throws IOException {
        return PortalBench.send(portal.api(NAMES.get(firm)), file);
    }

    private Path log(int firm, LocalDate date, long events) throws IOException {
        Path file = folder.resolve("orders" + firm);
        new BusyDay(date, account(firm), BusyDay.FUTURES).write(file, events, BusyDay.Form.PLAIN);
        return file;
    }

    /** Firms trade in pairs, the first of each as the passive buyer. */
    private Path tradeReport(int firm, LocalDate date) throws IOException {
        Path file = folder.resolve("trades");
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(MadeUp.TRADES);
            for (int trade = 0; trade < TRADES; trade++) {
                BusyDay.Quoted future = BusyDay.FUTURES.get(trade % BusyDay.FUTURES.size());
                long number = 2L * (1 + trade + firm / 2 * TRADES);
                out.write("%s,%s,%s,%d,%d,%d,%s,%d,5,1.00,0.50,limit\n"
                        .formatted(
                                DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                                        date.atTime(LocalTime.of(10, 0).plusSeconds(trade / 4))),
                                account(firm),
                                future.contract(),
                                number,
                                number + firm % 2,
                                number + 1 - firm % 2,
                                firm % 2 == 0 ? "buy" : "sell",
                                future.price()));
            }
        }
        return file;
    }

    private static String account(int firm) {
        return NAMES.get(firm).toUpperCase(Locale.ROOT);
    }
}
