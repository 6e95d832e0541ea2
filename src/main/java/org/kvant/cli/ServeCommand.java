package org.kvant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.app.Application;
import org.kvant.service.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        description = "Runs the portal. Creates and migrates the data folder.",
        footer = "%nEach option can be an environment variable too: --max-upload is KVANT_MAX_UPLOAD.",
        sortOptions = false)
final class ServeCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private DataOption data;

    @Option(
            names = "--host",
            paramLabel = "H",
            defaultValue = "${env:KVANT_HOST:-127.0.0.1}",
            description = "The address to listen on (default: 127.0.0.1).")
    private String host;

    @Option(
            names = "--port",
            paramLabel = "N",
            converter = Quantities.Port.class,
            defaultValue = "${env:KVANT_PORT:-8080}",
            description = "The port; 0 takes any free one (default: 8080).")
    private int port;

    @Mixin
    private PortalOptions options;

    @Option(
            names = "--clock-file",
            paramLabel = "FILE",
            defaultValue = "${env:KVANT_CLOCK_FILE}",
            description =
                    "For rehearsals only: moves the portal's clock by the duration that this file holds, such as P30D.")
    private @Nullable Path clockFile;

    @Override
    public void run() {
        Settings settings = options.settings();
        Clock clock = clockFile == null ? Clock.systemUTC() : new ShiftedClock(clockFile, ZoneOffset.UTC);
        try (Application application = Application.openAsServer(data.folder, settings, clock)) {
            Optional<String> firstAdmin = application.access().links().forFirstAdmin();
            application.serve(host, port, List.of());
            application.warmUpSoon();
            String direct = "http://" + hostInUrl() + ":" + application.portal().port();
            PrintWriter out = spec.commandLine().getOut();
            out.println("Kvant is at " + settings.web().url(direct, "/"));
            firstAdmin.ifPresent(path -> out.println("There is no admin yet. Create one by this one-time link:\n"
                    + settings.web().url(direct, path)));
            out.flush();
            Shutdown.await(application);
        }
    }

    private String hostInUrl() {
        if (host.equals("0.0.0.0") || host.equals("::")) {
            return "localhost";
        }
        return host.contains(":") ? "[" + host + "]" : host;
    }
}
