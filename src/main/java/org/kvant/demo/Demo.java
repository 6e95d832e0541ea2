package org.kvant.demo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.kvant.app.AccessWiring;
import org.kvant.app.Application;
import org.kvant.app.SharedServices;
import org.kvant.input.ReadOptions;
import org.kvant.market.MoscowTime;
import org.kvant.market.TradingCalendar;
import org.kvant.reference.Workspace;
import org.kvant.service.Actor;
import org.kvant.service.programs.Drafts;
import org.kvant.service.programs.Publisher;
import org.kvant.service.trust.CheckFiles;

/** Fills an empty portal with last month and this one, up to yesterday. */
public final class Demo {
    public static final String PASSWORD = "kvant demo phrase";
    public static final String ADMIN = "admin";
    public static final MadeUpFirm VISITOR = MadeUpFirm.ALL.get(0);
    public static final MadeUpFirm RIVAL = MadeUpFirm.ALL.get(1);

    private static final LocalTime START = LocalTime.of(14, 7);
    private static final long SEED = 7;
    private static final String CHECKS = "checks";

    private Demo() {}

    /** Whatever the hour, the demo's clock starts in the afternoon of the latest trading date. */
    public static Clock clock(Clock real) {
        LocalDate today = MoscowTime.today(real);
        LocalDate date = MadeUpMarket.calendar(today.minusMonths(1), today.plusDays(1))
                .tradingDateBefore(today.plusDays(1))
                .orElseThrow();
        return Clock.offset(
                real, Duration.between(real.instant(), date.atTime(START).toInstant(MoscowTime.ZONE)));
    }

    /** Needs no portal yet, so it can run while one starts. The visitor's last trading day goes to the samples. */
    public static MadeUpExchange write(Path workspace, Path samples, LocalDate today) {
        YearMonth previous = YearMonth.from(today).minusMonths(1);
        MadeUpExchange madeUp = new MadeUpExchange(SEED, MadeUpFirm.ALL, previous, today.minusDays(1), true);
        TradingCalendar calendar = madeUp.exchange().market().calendar();
        LocalDate sample = calendar.tradingDateBefore(today).orElseThrow();
        madeUp.writeReference(workspace);
        List<LocalDate> traded = calendar.tradingDates(previous.atDay(1), previous.atEndOfMonth());
        madeUp.writeChecks(workspace.resolve(CHECKS), traded.get(0));
        madeUp.writeStrayTrade(workspace, VISITOR, traded.get(1));
        madeUp.reports(sample.toString(), VISITOR, List.of(sample))
                .forEach((name, bytes) -> Uncheck.run(
                        () -> Files.write(Files.createDirectories(samples).resolve(name), bytes)));
        for (MadeUpFirm firm : MadeUpFirm.ALL) {
            for (YearMonth month : List.of(previous, previous.plusMonths(1), previous.plusMonths(2))) {
                List<LocalDate> dates = calendar.datesOf(month).stream()
                        .filter(date -> date.isBefore(today) && !(firm.equals(VISITOR) && date.equals(sample)))
                        .toList();
                madeUp.writeReports(workspace, month.toString(), firm, dates);
            }
        }
        return madeUp;
    }

    /** Queues the reports as uploads; they are in the results once the jobs have run. */
    public static void load(Application application, Path workspace) {
        AccessWiring access = application.access();
        SharedServices shared = application.shared();
        MadeUpFirm.ALL.forEach(firm -> access.firms().create(Actor.SYSTEM, firm.id(), firm.name()));
        announceChange(application);
        ReadOptions reading =
                shared.settings().limits().readOptions(shared.stores().folder().tmp());
        application.uploads().importer().load(Actor.SYSTEM, Workspace.read(workspace, reading));
        loadChecks(application.uploads().checks(), workspace.resolve(CHECKS));
        access.users().createWithPassword(Actor.SYSTEM, null, ADMIN, "Demo admin", PASSWORD);
        for (MadeUpFirm firm : List.of(VISITOR, RIVAL)) {
            access.users().createWithPassword(Actor.SYSTEM, firm.id(), firm.id(), "Demo trader", PASSWORD);
        }
    }

    private static void loadChecks(CheckFiles checks, Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                try (InputStream bytes = Files.newInputStream(file)) {
                    checks.load(Actor.SYSTEM, file.getFileName().toString(), true, bytes);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A version for next month, so that firms have a notice to read. */
    private static void announceChange(Application application) {
        Drafts drafts = application.programs().drafts();
        long draft = drafts.startFrom(Actor.SYSTEM, "brent-gold-silver", 1);
        drafts.save(Actor.SYSTEM, draft, 1, yaml -> yaml.replace("spread: 0.7%", "spread: 0.6%"));
        LocalDate nextMonth =
                MoscowTime.today(application.shared().clock()).plusMonths(1).withDayOfMonth(1);
        application
                .programs()
                .publisher()
                .publish(Actor.SYSTEM, draft, new Publisher.Order(2, nextMonth, "Demo: SILV 0.7% → 0.6%", ""));
    }
}
