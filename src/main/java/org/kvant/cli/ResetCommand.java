package org.kvant.cli;

import java.time.Clock;
import org.kvant.app.AccessWiring;
import org.kvant.app.Stores;
import org.kvant.service.Actor;
import org.kvant.service.Settings;
import org.kvant.service.access.UserAccess;
import org.kvant.store.DataFolder;
import org.kvant.store.access.User;
import org.kvant.text.Message;
import org.kvant.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "reset",
        description = "Voids a user's password and prints a one-time link for a new one.",
        sortOptions = false)
final class ResetCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LOGIN", description = "For when no admin is left who can do it in the browser.")
    private String login;

    @Mixin
    private DataOption data;

    @Option(names = "--second-factor", description = "Remove the user's second factor too.")
    private boolean secondFactor;

    @Override
    public void run() {
        try (Stores stores = Stores.open(DataFolder.existing(data.folder))) {
            AccessWiring access = AccessWiring.of(stores, Settings.DEFAULT, Clock.systemUTC());
            User user = access.users().list(Actor.SYSTEM).stream()
                    .filter(any -> any.login().equalsIgnoreCase(login))
                    .findAny()
                    .orElseThrow(() -> new Refusal(Message.of("users.unknown", login)));
            UserAccess admin = access.userAccess();
            String path = admin.resetPassword(Actor.SYSTEM, user.id()).path();
            if (secondFactor) {
                admin.removeTotp(Actor.SYSTEM, user.id());
            }
            spec.commandLine().getOut().println("Open this path on the portal:\n" + path);
        }
    }
}
