package org.kvant.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.Uncheck;
import org.kvant.app.Application;
import org.kvant.app.SharedServices;
import org.kvant.app.Stores;
import org.kvant.market.Contract;
import org.kvant.obligation.Exchange;
import org.kvant.program.Participant;
import org.kvant.service.Actor;
import org.kvant.service.Settings;
import org.kvant.service.upload.Submission;
import org.kvant.store.DataFolder;
import org.kvant.testing.Client;
import org.kvant.testing.ClockFile;
import org.kvant.testing.Jar;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

/**
 * A day's full replies of ISS, and a corrected price, with a year stored against a month. Each is timed from its
 * request until no job is left, on portals that run side by side and get the same changes.
 */
final class ReferenceBench implements AutoCloseable {
    private static final YearMonth LAST = YearMonth.of(2027, 1);
    private static final int FIRMS = 40;
    private static final int WARM_UPS = 5;
    private static final int PAUSE_MILLIS = 700;
    private static final List<String> PROGRAMS =
            List.of("share-futures", "metals", "brent-gold-silver", "usdrub-options");
    private static final List<String> QUOTED = List.of("MAGN", "PLT", "GOLD", "Si-quarterly");
    private static final List<String> CORRECTED = List.of("MAGN-3.27", "PLT-3.27", "GOLD-3.27", "Si-3.27");
    private static final WholeMarket MARKET = new WholeMarket();
    private static final Map<LocalDate, byte[]> REPLIES = new HashMap<>();

    private final Jar.Server server;
    private final Stores stores;
    private final Client api;
    private final Client admin;
    private LocalDate session;
    private int corrections;

    private interface Step {
        double seconds(ReferenceBench portal) throws Exception;
    }

    private ReferenceBench(Path data) {
        Jar jar = new Jar(data.getParent(), List.of("-Xmx512m"));
        String token = jar.output("token", "--data", data, "--admin");
        ClockFile clock = new ClockFile(
                data.resolveSibling("clock"), LAST.plusMonths(1).atEndOfMonth().atTime(12, 0));
        server = jar.start(jar.command("serve", "--data", data, "--port", 0, "--clock-file", clock.path()), Map.of());
        stores = Stores.open(DataFolder.existing(data));
        session = WholeMarket.CALENDAR
                .tradingDayOf(stores.prices().stamps().lastKey().plusDays(1))
                .orElseThrow();
        api = server.api(token);
        admin = server.client().signIn(Crowd.ADMIN, TestPortal.PASSWORD);
    }

    static void run(Path folder) throws Exception {
        store(folder.resolve("month"), LAST);
        store(folder.resolve("open"), LAST.minusMonths(11));
        FileUtils.copyDirectory(
                folder.resolve("month").toFile(), folder.resolve("month2").toFile());
        FileUtils.copyDirectory(
                folder.resolve("open").toFile(), folder.resolve("year").toFile());
        closeAllButTheLast(folder.resolve("year"));
        System.out.printf(
                "the options' reply has %,d rows%n",
                MARKET.options(LAST.atEndOfMonth()).size());
        compare("a year with eleven months closed", folder.resolve("year"), folder.resolve("month"));

        compare("a year with no month closed", folder.resolve("open"), folder.resolve("month2"));
    }

    private static void compare(String what, Path yearData, Path monthData) throws Exception {
        System.out.printf(
                "%s (%,d bytes) against a month (%,d):%n",
                what, Files.size(yearData.resolve("kvant.db")), Files.size(monthData.resolve("kvant.db")));
        try (ReferenceBench year = new ReferenceBench(yearData);
                ReferenceBench month = new ReferenceBench(monthData)) {
            for (int round = 0; round < WARM_UPS; round++) {
                for (ReferenceBench portal : List.of(month, year)) {
                    portal.nextDay();
                    portal.correctPrices();
                }
            }
            compare("one day's replies", year, month, ReferenceBench::nextDay);
            compare("a corrected price in each of four programs", year, month, ReferenceBench::correctPrices);
        }
    }

    private static void compare(String what, ReferenceBench year, ReferenceBench month, Step step) throws Exception {
        double yearBefore = year.processorSeconds();
        double monthBefore = month.processorSeconds();
        Pairs.compare("  " + what, () -> step.seconds(year), () -> step.seconds(month));
        System.out.printf(
                "    processor time of all the pairs, chores included: %.1f s against %.1f s%n",
                year.processorSeconds() - yearBefore, month.processorSeconds() - monthBefore);
    }

    private double processorSeconds() {
        return server.process().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }

    private double nextDay() throws Exception {
        session = WholeMarket.CALENDAR.tradingDayOf(session.plusDays(1)).orElseThrow();
        byte[] replies = REPLIES.computeIfAbsent(session, date -> Uncheck.get(() -> MARKET.replies(date)));
        return untilIdle(() -> {
            Reply reply = api.postBytes("/api/v1/reference?name=iss.zip", replies);
            assertThat(reply.status()).as("%s", reply).isEqualTo(200);
        });
    }

    /** Each is typed, previewed and applied, and moves a limit or a strike of a date that has reports. */
    private double correctPrices() throws Exception {
        long results = stores.revisions().current().results();
        String price = Integer.toString(79_000 + 600 * (++corrections % 4) + corrections);
        double seconds = 0;
        for (String contract : CORRECTED) {
            seconds += untilIdle(() -> {
                Reply preview = admin.post(
                        "/admin/reference/prices", "date", "2027-01-26", "contract", contract, "settlement", price);
                assertThat(admin.post(preview.location() + "/apply").status()).isEqualTo(303);
            });
        }
        assertThat(stores.revisions().current().results()).isGreaterThanOrEqualTo(results + FIRMS / 2);
        return seconds;
    }

    /** After a pause, so that it does not share the cores with what the other portal's last change left to do. */
    private double untilIdle(Runnable change) throws Exception {
        Thread.sleep(PAUSE_MILLIS);
        return Pairs.seconds(() -> {
            change.run();
            while (stores.jobs().anyActive()) {
                Thread.sleep(2);
            }
            return true;
        });
    }

    private static void store(Path data, YearMonth first) {
        try (Application application = Application.open(data, Settings.DEFAULT, Clock.systemUTC())) {
            SharedServices shared = application.shared();
            application
                    .access()
                    .users()
                    .createWithPassword(Actor.SYSTEM, null, Crowd.ADMIN, "Made-up admin", TestPortal.PASSWORD);
            shared.changes().apply(() -> enrol(shared, first));
            Set<Contract> listed = new HashSet<>();
            for (LocalDate date :
                    WholeMarket.CALENDAR.tradingDates(first.atDay(1).minusDays(7), LAST.atEndOfMonth())) {
                List<Contract> contracts = MARKET.needed(date);
                shared.changes().apply(() -> {
                    shared.stores()
                            .market()
                            .saveContracts(
                                    contracts.stream().filter(listed::add).toList());
                    shared.stores()
                            .prices()
                            .merge(contracts.stream()
                                    .map(each -> WholeMarket.price(each, date))
                                    .toList());
                });
            }
            for (YearMonth month = first; !month.isAfter(LAST); month = month.plusMonths(1)) {
                Submission submission = new Submission(null, true, false, month + ".csv", null, List.of());
                byte[] log = orders(shared.exchanges().current(), month);
                application.uploads().submissions().take(Actor.SYSTEM, submission, new ByteArrayInputStream(log), -1);
            }
            application.finishJobs();
        }
    }

    private static void enrol(SharedServices shared, YearMonth first) {
        for (int index = 0; index < FIRMS; index++) {
            String firm = Crowd.firm(index);
            List<String> accounts = List.of("ACCOUNT" + index);
            int program = index % PROGRAMS.size();
            shared.firms().ensure(Actor.SYSTEM, firm, accounts);
            shared.stores()
                    .participants()
                    .save(new Participant(
                            firm + "-1",
                            firm,
                            PROGRAMS.get(program),
                            accounts,
                            List.of(QUOTED.get(program)),
                            List.of(),
                            first.atDay(1),
                            null,
                            null));
        }
    }

    /** One order of each firm on each trading date, so that the replay hides nothing of the rest. */
    private static byte[] orders(Exchange exchange, YearMonth month) {
        StringBuilder log = new StringBuilder("time,account,contract,order_id,side,action,price,quantity\n");
        for (LocalDate date : WholeMarket.CALENDAR.tradingDates(month.atDay(1), month.atEndOfMonth())) {
            for (Participant participant : exchange.participants()) {
                exchange.obligations().of(participant, date).stream()
                        .flatMap(obligation -> obligation.contract().stream())
                        .findFirst()
                        .ifPresent(contract -> log.append("%sT11:00:00,%s,%s,%d,buy,add,1000,1\n"
                                .formatted(date, participant.accounts().get(0), contract.code(), log.length())));
            }
        }
        return log.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static void closeAllButTheLast(Path data) {
        try (Application application = Application.open(data, Settings.DEFAULT, Clock.systemUTC())) {
            for (YearMonth month = LAST.minusMonths(11); month.isBefore(LAST); month = month.plusMonths(1)) {
                application.shared().freezer().freeze(Actor.SYSTEM, month, () -> {});
            }
            for (YearMonth month : List.of(LAST.minusMonths(9), LAST.minusMonths(1))) {
                System.out.printf(
                        "the frozen copy of %s has %,d prices%n",
                        month,
                        application
                                .shared()
                                .stores()
                                .closedMonths()
                                .inputs(month)
                                .prices()
                                .size());
            }
        }
    }

    @Override
    public void close() {
        server.stop();
        stores.close();
    }
}
