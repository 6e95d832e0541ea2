package org.kvant.web.access;

import org.kvant.service.Core;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Routes;

/** What monitoring asks for. */
record Probes(Core core) implements Feature {
    @Override
    public void declare(Routes routes) {
        routes.get("/healthz", Access.PUBLIC, request -> {
            core.database().check();
            request.context().result("ok\n");
        });
    }
}
