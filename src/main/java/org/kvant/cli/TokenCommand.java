package org.kvant.cli;

import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.kvant.app.AccessWiring;
import org.kvant.app.Stores;
import org.kvant.service.Actor;
import org.kvant.service.Settings;
import org.kvant.service.access.Tokens;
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

    @Option(names = "--days", description = "How long it is valid. By default, until it is revoked.")
    private @Nullable Integer days;

    static final class Holder {
        @Option(names = "--firm", paramLabel = "ID", required = true, description = "A token that sees this firm.")
        @Nullable
        String firm;

        @Option(names = "--admin", required = true, description = "A token that sees all firms.")
        boolean admin;

        @Option(names = "--metrics", required = true, description = "A token that opens /metrics and nothing else.")
        boolean metrics;
    }

    @Override
    public void run() {
        try (Stores stores = Stores.open(DataFolder.create(data.folder))) {
            Tokens tokens =
                    AccessWiring.of(stores, Settings.DEFAULT, Clock.systemUTC()).tokens();
            Tokens.Terms terms = holder.metrics ? Tokens.Terms.metrics(days) : Tokens.Terms.api(holder.firm, days);
            spec.commandLine().getOut().println(tokens.create(Actor.SYSTEM, terms, name));
        }
    }
}
