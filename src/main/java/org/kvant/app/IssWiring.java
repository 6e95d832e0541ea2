package org.kvant.app;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import org.kvant.input.ReadOptions;
import org.kvant.iss.IssClient;
import org.kvant.iss.IssQueries;
import org.kvant.iss.IssServer;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.iss.FetchedVolumes;
import org.kvant.service.iss.Fetcher;
import org.kvant.service.iss.Histories;
import org.kvant.service.iss.Listings;
import org.kvant.service.job.Chores;
import org.kvant.service.reference.FetchedRows;
import org.kvant.service.trust.CheckFiles;
import org.kvant.store.iss.IssStore;

/** The fetch from ISS. Only the folder's server has it, and only if the operator has named an address. */
record IssWiring(IssClient client, Fetcher fetcher, IssStore store) implements AutoCloseable {
    private static final Duration LOOK = Duration.ofMillis(500);

    static IssWiring of(IssServer server, SharedServices shared, AdminWiring admin, CheckFiles checks) {
        Stores stores = shared.stores();
        IssStore store = stores.iss();
        Exchanges exchanges = shared.exchanges();
        ReadOptions options =
                shared.settings().limits().readOptions(stores.folder().tmp());
        IssClient client = new IssClient(server, IssClient.Limits.DEFAULT);
        IssQueries iss = new IssQueries(client);
        FetchedRows rows =
                new FetchedRows(stores.database(), exchanges, admin.referenceChanges(), store, stores.market());
        Listings listings = new Listings(iss, exchanges, rows, store, options);
        Histories histories =
                new Histories(iss, exchanges, rows, new FetchedVolumes(checks, stores.checks()), store, options);
        return new IssWiring(
                client, new Fetcher(listings, histories, exchanges, store, admin.fetchState(), shared.clock()), store);
    }

    void schedule(Chores chores, MeterRegistry metrics) {
        Gauge.builder("kvant.iss.failures", () -> store.status().failures()).register(metrics);
        Gauge.builder("kvant.iss.last.success", this::lastSuccess)
                .baseUnit("seconds")
                .register(metrics);
        chores.repeat("Fetching from ISS", LOOK, fetcher::fetchIfDue);
    }

    @Override
    public void close() {
        client.close();
    }

    private double lastSuccess() {
        Instant at = store.status().succeededAt();
        return at == null ? Double.NaN : (double) at.getEpochSecond();
    }
}
