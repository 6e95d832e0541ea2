package org.kvant.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.stream.Stream;
import org.kvant.app.SharedServices;
import org.kvant.obligation.Exchange;
import org.kvant.reward.Horizon;
import org.kvant.service.Settings;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

/** What replays a stored month of busy days, in a portal within this process. */
final class MonthBench {
    private MonthBench() {}

    static void run(Path folder) throws Exception {
        try (TestPortal portal = new TestPortal(Settings.DEFAULT, Files.createDirectory(folder.resolve("data")))) {
            BusyDay.wholeMonth("alder").loadReferenceInto(portal);
            Path log = folder.resolve("orders.csv");
            for (LocalDate date : MadeUp.TRADING_DATES) {
                new BusyDay(date, "ALDER", BusyDay.FUTURES).write(log, EvaluateBench.EVENTS, BusyDay.Form.PLAIN);
                PortalBench.send(portal.api("alder"), log).secondsUntilAccepted();
            }
            System.out.printf("%d days of %,d events%n", MadeUp.TRADING_DATES.size(), EvaluateBench.EVENTS);

            Client trader = portal.signedIn(portal.trader("alder"));
            // Each question is new, since the answers are kept.
            Iterator<Integer> ticks = Stream.iterate(1, more -> more + 1).iterator();
            Pairs.repeat("a what-if in one instrument", () -> Pairs.seconds(() -> whatIf(trader, ticks.next())));
            SharedServices services = portal.shared();
            Exchange exchange = services.exchanges().state().exchange();
            Pairs.repeat(
                    "the replay of a change preview, in all twelve",
                    () -> Pairs.seconds(
                            () -> services.replays().month(exchange, MadeUp.JUNE, Horizon.OVER, program -> true)));
        }
    }

    private static Reply whatIf(Client trader, int ticks) {
        Reply page = trader.get("/what-if?month=" + MadeUp.JUNE + "&instrument=MAGN&ticks=" + ticks);
        if (page.status() != 200) {
            throw new IllegalStateException("The what-if answered " + page.status());
        }
        return page;
    }
}
