package org.kvant.web.access;

import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.DiskSpaceMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import org.kvant.service.Core;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Routes;

/** What monitoring asks for. */
record Probes(Core core) implements Feature {
    Probes {
        new JvmMemoryMetrics().bindTo(core.metrics());
        new UptimeMetrics().bindTo(core.metrics());
        new DiskSpaceMetrics(core.folder().root().toFile()).bindTo(core.metrics());
    }

    @Override
    public void declare(Routes routes) {
        routes.get("/healthz", Access.PUBLIC, request -> {
            core.database().check();
            request.context().result("ok\n");
        });
        routes.get(
                "/metrics",
                Access.ADMIN_TOKEN,
                request -> request.context()
                        .contentType("text/plain; version=0.0.4; charset=utf-8")
                        .result(core.metrics().scrape()));
    }
}
