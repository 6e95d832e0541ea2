package org.kvant.app;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.Closeable;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.kvant.iss.IssServer;
import org.kvant.service.Settings;
import org.kvant.service.exchange.ShippedPrograms;
import org.kvant.service.job.Chores;
import org.kvant.service.job.Workers;
import org.kvant.service.result.ResultFiles;
import org.kvant.service.upload.Progress;
import org.kvant.store.DataFolder;
import org.kvant.text.Refusal;
import org.kvant.web.Feature;
import org.kvant.web.Guard;
import org.kvant.web.Portal;
import org.kvant.web.Site;
import org.kvant.web.access.DemoLogin;
import org.kvant.web.access.Probes;
import org.kvant.web.job.JobPages;
import org.kvant.web.result.ResultApi;

/** Kvant on one data folder. */
public final class Application implements AutoCloseable {
    private static final Duration SERVER_CHECK = Duration.ofMillis(100);

    private final PrometheusMeterRegistry metrics = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Progress progress = new Progress();
    private final Stores stores;
    private final AccessWiring access;
    private final SharedServices shared;
    private final UploadWiring uploads;
    private final ProgramWiring programs;
    private final AdminWiring admin;
    private final MonthEndWiring monthEnd;
    private final Closeable claim;
    private final Chores chores = new Chores();
    private @Nullable Portal portal;
    private @Nullable TodayWiring today;
    private @Nullable NoticeWiring notices;
    private @Nullable IssWiring iss;
    private @Nullable Workers workers;

    private Application(DataFolder folder, Settings settings, Clock clock, Closeable claim) {
        this.claim = claim;
        stores = Stores.open(folder);
        access = AccessWiring.of(stores, settings, clock);
        shared = SharedServices.of(settings, clock, stores, access.audit(), access.firms());
        uploads = UploadWiring.of(shared, progress);
        new ShippedPrograms(clock, stores.programs(), shared.changes()).addMissing();
        programs = ProgramWiring.of(shared);
        admin = AdminWiring.of(shared);
        monthEnd = MonthEndWiring.of(shared);
    }

    /** For a command that may work beside a running server. */
    public static Application open(Path data, Settings settings, Clock clock) {
        return new Application(DataFolder.create(data), settings, clock, () -> {});
    }

    /** As the folder's only server; {@link #serve} comes next. */
    public static Application openAsServer(Path data, Settings settings, Clock clock) {
        DataFolder folder = DataFolder.create(data);
        Closeable claim = folder.claimForServer();
        try {
            return new Application(folder, settings, clock, claim);
        } catch (RuntimeException e) {
            Uncheck.run(claim::close);
            throw e;
        }
    }

    public AccessWiring access() {
        return access;
    }

    public UploadWiring uploads() {
        return uploads;
    }

    public SharedServices shared() {
        return shared;
    }

    public ProgramWiring programs() {
        return programs;
    }

    public AdminWiring admin() {
        return admin;
    }

    public MonthEndWiring monthEnd() {
        return monthEnd;
    }

    public TodayWiring today() {
        return Objects.requireNonNull(today, "Not serving");
    }

    public NoticeWiring notices() {
        return Objects.requireNonNull(notices, "Not serving");
    }

    public Chores chores() {
        return chores;
    }

    public Portal portal() {
        return Objects.requireNonNull(portal, "Not serving");
    }

    /** Only for the folder's server; {@link #serve} does it too. */
    public void startJobs() {
        if (workers == null) {
            workers = startWorkers();
        }
    }

    public void serve(String host, int port, List<DemoLogin> demoLogins) {
        List<Feature> features = new ArrayList<>();
        features.add(new ResultApi(new ResultFiles(shared.months())));
        features.addAll(uploads.features(shared, admin.monthChoice()));
        features.addAll(DeskWiring.features(shared));
        features.addAll(programs.features());
        features.addAll(admin.features());
        features.add(new JobPages(shared.jobs(), shared.firms()));
        features.addAll(monthEnd.features());
        today = TodayWiring.of(shared, uploads.submissions());
        features.addAll(today.features());
        today.schedule(chores);
        notices = NoticeWiring.of(shared, today, admin.tasks());
        features.addAll(notices.features());
        notices.schedule(chores);
        chores.repeat("Trimming the cache", Duration.ofMinutes(5), shared.cache()::trim);
        chores.repeat(
                "Trimming reference receipts",
                Duration.ofHours(1),
                () -> stores.referenceReceipts().trim(shared.clock().instant()));
        startJobs();
        portal = portalWith(demoLogins, features).start(host, port);
        IssServer issServer = shared.settings().outgoing().iss();
        if (issServer != null) {
            iss = IssWiring.of(issServer, shared, admin, uploads.checks());
            iss.schedule(chores, metrics);
        }
    }

    /** For a portal that people will use. The pause lets their first pages come first. */
    public void warmUpSoon() {
        chores.once("Warming up", Duration.ofSeconds(10), new WarmUp(shared, monthEnd.statements()));
    }

    /** Sign-in, administration of access and the probes, with these features besides. */
    public Portal portalWith(List<DemoLogin> demoLogins, List<Feature> others) {
        Settings settings = shared.settings();
        DataFolder folder = stores.folder();
        // The demo's clock is shifted, and the codes of a second factor are not.
        Clock signInClock = demoLogins.isEmpty() ? shared.clock() : Clock.systemUTC();
        List<Feature> features = new ArrayList<>(access.features(stores, signInClock, demoLogins));
        features.add(new Probes(stores.database(), metrics, folder.root()));
        features.addAll(others);
        Site site = Site.of(settings, shared.clock(), access.sessions(), access.firms(), features);
        return new Portal(site, new Guard(access.tokens(), shared.clock(), settings), metrics, folder.tmp(), features);
    }

    private Workers startWorkers() {
        int count = shared.settings().workers();
        JobWiring work = JobWiring.of(shared, progress);
        return new Workers(
                stores.database(), shared.jobs(), stores.jobs(), stores.uploads(), metrics, count, work::run);
    }

    /** Returns once the queue is empty. If no server holds the folder, this process does the work. */
    public void finishJobs() {
        while (!shared.jobs().awaitIdle(SERVER_CHECK)) {
            if (workers == null) {
                workUnlessServed();
            }
        }
    }

    private void workUnlessServed() {
        Closeable lock;
        try {
            lock = stores.folder().claimForServer();
        } catch (Refusal served) {
            return;
        }
        Workers own = startWorkers();
        try {
            shared.jobs().awaitIdle(ChronoUnit.CENTURIES.getDuration());
        } finally {
            own.close();
            Uncheck.run(lock::close);
        }
    }

    @Override
    public void close() {
        if (portal != null) {
            portal.close();
        }
        if (iss != null) {
            iss.close();
        }
        chores.close();
        if (notices != null) {
            notices.close();
        }
        if (today != null) {
            today.close();
        }
        if (workers != null) {
            workers.close();
        }
        metrics.close();
        stores.close();
        Uncheck.run(claim::close);
    }
}
