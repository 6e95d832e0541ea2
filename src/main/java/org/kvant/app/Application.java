package org.kvant.app;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Core;
import org.kvant.service.Settings;
import org.kvant.store.DataFolder;
import org.kvant.web.Feature;
import org.kvant.web.Portal;
import org.kvant.web.access.AccessFeatures;
import org.kvant.web.access.DemoLogin;

/** Kvant on one data folder. */
public final class Application implements AutoCloseable {
    private final Core core;
    private final Closeable claim;
    private @Nullable Portal portal;

    private Application(DataFolder folder, Settings settings, Clock clock, Closeable claim) {
        this.claim = claim;
        core = Core.open(folder, settings, clock);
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

    public Core core() {
        return core;
    }

    public Portal portal() {
        return Objects.requireNonNull(portal, "Not serving");
    }

    public void serve(String host, int port, List<DemoLogin> demoLogins) {
        List<Feature> features = new ArrayList<>(AccessFeatures.of(core, demoLogins));
        portal = Portal.start(core, features, host, port);
    }

    @Override
    public void close() {
        if (portal != null) {
            portal.close();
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
