package org.kvant.app;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Core;
import org.kvant.service.Services;
import org.kvant.service.Settings;
import org.kvant.service.access.Firms;
import org.kvant.service.access.Tokens;
import org.kvant.service.access.UserSessions;
import org.kvant.service.access.Users;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.exchange.ShippedPrograms;
import org.kvant.service.job.Workers;
import org.kvant.service.overview.MonthChoice;
import org.kvant.service.result.ResultFiles;
import org.kvant.service.trust.CheckFiles;
import org.kvant.service.trust.Rulings;
import org.kvant.service.upload.Progress;
import org.kvant.service.upload.Uploads;
import org.kvant.store.DataFolder;
import org.kvant.text.Refusal;
import org.kvant.web.Feature;
import org.kvant.web.Portal;
import org.kvant.web.access.AccessFeatures;
import org.kvant.web.access.DemoLogin;
import org.kvant.web.job.JobPages;
import org.kvant.web.result.ResultApi;
import org.kvant.web.trust.CheckApi;
import org.kvant.web.trust.CheckPages;
import org.kvant.web.trust.DoubtPages;
import org.kvant.web.upload.UploadFeatures;

/** Kvant on one data folder. */
public final class Application implements AutoCloseable {
    private static final Duration SERVER_CHECK = Duration.ofMillis(100);

    private final SharedServices shared;
    private final ProgramWiring programs;
    private final AdminWiring admin;
    private final MonthEndWiring monthEnd;
    private final Core core;
    private final Services services;
    private final Closeable claim;
    private @Nullable Portal portal;
    private @Nullable Workers workers;

    private Application(DataFolder folder, Settings settings, Clock clock, Closeable claim) {
        this.claim = claim;
        Stores stores = Stores.open(folder);
        AuditLog audit = new AuditLog(stores.audit(), clock);
        Firms firms = new Firms(stores.database(), stores.firms(), stores.participants(), audit);
        shared = SharedServices.of(settings, clock, stores, audit, firms);
        new ShippedPrograms(clock, stores.programs(), shared.changes()).addMissing();
        programs = ProgramWiring.of(shared);
        admin = AdminWiring.of(shared);
        monthEnd = MonthEndWiring.of(shared);
        core = new Core(
                folder,
                stores.database(),
                clock,
                settings,
                new PrometheusMeterRegistry(PrometheusConfig.DEFAULT),
                audit,
                firms,
                new Users(stores.database(), stores.users(), firms, audit),
                new UserSessions(stores.sessions(), clock, settings.web()),
                new Tokens(stores.database(), clock, stores.tokens(), firms, audit),
                shared.changes(),
                shared.freezer());
        Progress progress = new Progress();
        services = new Services(
                core,
                shared.jobs(),
                shared.exchanges(),
                shared.tapes(),
                progress,
                new Uploads(core, shared.jobs(), shared.exchanges(), progress),
                shared.months(),
                shared.replays(),
                shared.days(),
                shared.reviews(),
                new CheckFiles(
                        stores.database(),
                        clock,
                        stores.checks(),
                        shared.exchanges(),
                        shared.changes(),
                        audit,
                        settings.limits(),
                        folder.tmp()),
                shared.monthWork());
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
            release(claim);
            throw e;
        }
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

    public Core core() {
        return core;
    }

    public Portal portal() {
        return Objects.requireNonNull(portal, "Not serving");
    }

    public Services services() {
        return services;
    }

    /** Only for the folder's server; {@link #serve} does it too. */
    public void startJobs() {
        if (workers == null) {
            workers = services.startWorkers();
        }
    }

    public void serve(String host, int port, List<DemoLogin> demoLogins) {
        List<Feature> features = new ArrayList<>(AccessFeatures.of(core, demoLogins));

        features.add(new ResultApi(new ResultFiles(services.months())));
        features.addAll(UploadFeatures.of(services));
        features.addAll(DeskWiring.features(shared));
        features.addAll(programs.features());
        features.addAll(admin.features());
        features.add(new JobPages(core, services.jobs()));
        features.addAll(monthEnd.features());
        features.addAll(trustFeatures());
        startJobs();
        portal = Portal.start(core, features, host, port);
    }

    private List<Feature> trustFeatures() {
        MonthChoice choice = admin.monthChoice();
        Rulings rulings = new Rulings(
                core.database(),
                core.clock(),
                shared.reviews(),
                shared.stores().rulings(),
                shared.exchanges(),
                shared.changes(),
                shared.audit());
        return List.of(
                new CheckApi(services.checks()),
                new CheckPages(services.checks(), services.reviews(), choice, core.firms()),
                new DoubtPages(services.reviews(), rulings, choice));
    }

    /** Returns once the queue is empty. If no server holds the folder, this process does the work. */
    public void finishJobs() {
        while (!services.jobs().awaitIdle(SERVER_CHECK)) {
            if (workers == null) {
                workUnlessServed();
            }
        }
    }

    private void workUnlessServed() {
        Closeable lock;
        try {
            lock = core.folder().claimForServer();
        } catch (Refusal served) {
            return;
        }
        Workers own = services.startWorkers();
        try {
            services.jobs().awaitIdle(ChronoUnit.CENTURIES.getDuration());
        } finally {
            own.close();
            release(lock);
        }
    }

    @Override
    public void close() {
        if (portal != null) {
            portal.close();
        }
        if (workers != null) {
            workers.close();
        }
        core.close();
        release(claim);
    }

    private static void release(Closeable claim) {
        try {
            claim.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
