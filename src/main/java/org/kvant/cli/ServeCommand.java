package org.kvant.cli;

import java.time.Clock;
import java.util.List;
import java.util.concurrent.Callable;
import org.kvant.app.Application;
import org.kvant.service.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Runs the portal. Creates and migrates the data folder.", sortOptions = false)
final class ServeCommand implements Callable<Integer> {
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
            defaultValue = "${env:KVANT_PORT:-8080}",
            description = "The port; 0 takes any free one (default: 8080).")
    private int port;

    @Mixin
    private LimitOptions limits;

    @Override
    public Integer call() {
        try (Application application = Application.openAsServer(
                data.folder, Settings.DEFAULT.withLimits(limits.limits()), Clock.systemUTC())) {
            application.serve(host, port, List.of());
            spec.commandLine()
                    .getOut()
                    .printf(
                            "Kvant is at http://%s:%d%n",
                            host, application.portal().port());
            Shutdown.await(application);
        }
        return 0;
    }
}
