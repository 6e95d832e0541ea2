package org.kvant.web.access;

import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.DiskSpaceMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.nio.file.Path;
import org.kvant.store.Database;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Routes;

/** What monitoring asks for. */
public record Probes(Database database, PrometheusMeterRegistry metrics, Path dataFolder) implements Feature {
    public Probes {
        new JvmMemoryMetrics().bindTo(metrics);
        new UptimeMetrics().bindTo(metrics);
        new DiskSpaceMetrics(dataFolder.toFile()).bindTo(metrics);
    }

    @Override
    public void declare(Routes routes) {
        routes.get("/healthz", Access.PUBLIC, request -> {
            database.check();
            request.context().result("ok\n");
        });
        routes.get(
                "/metrics",
                Access.METRICS_TOKEN,
                request -> request.context()
                        .contentType("text/plain; version=0.0.4; charset=utf-8")
                        .result(metrics.scrape()));
    }
}
