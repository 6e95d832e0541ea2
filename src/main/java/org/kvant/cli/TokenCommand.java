package org.kvant.cli;

import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.kvant.app.Application;
import org.kvant.service.Actor;
import org.kvant.service.Core;
import org.kvant.service.Settings;
import org.kvant.store.DataFolder;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "token", description = "Prints a new API token, and nothing else.", sortOptions = false)
final class TokenCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private DataOption data;

    @ArgGroup(multiplicity = "1")
    private Holder holder = new Holder();

    @Option(names = "--name", defaultValue = "command line", description = "What the list of tokens calls it.")
    private String name;

    static final class Holder {
        @Option(names = "--firm", paramLabel = "ID", required = true, description = "A token that sees this firm.")
        @Nullable
        String firm;

        @Option(names = "--admin", required = true, description = "A token that sees all firms.")
        boolean admin;
    }

    @Override
    public void run() {
        try (Core core = Application.open(DataFolder.create(data.folder).root(), Settings.DEFAULT, Clock.systemUTC())
                .core()) {
            spec.commandLine().getOut().println(core.tokens().create(Actor.SYSTEM, holder.firm, name));
        }
    }
}
