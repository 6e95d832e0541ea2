package org.kvant.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.follow.Follower;
import org.kvant.follow.StreamClient;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "follow",
        description = "Sends a log to a portal as it grows, for the Today page.",
        footer = "%nThe firm's API token is taken from KVANT_TOKEN.",
        sortOptions = false)
final class FollowCommand implements Runnable {
    private static final Duration PAUSE = Duration.ofMillis(500);
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(2);

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description = "An order log or a trade report in plain text. It need not exist yet.")
    private Path file;

    @Option(
            names = "--url",
            paramLabel = "URL",
            converter = PortalOptions.Origin.class,
            defaultValue = "${env:KVANT_URL}",
            description = "The portal's address (default: KVANT_URL).")
    private @Nullable URI url;

    @Option(names = "--finish", description = "Send what the file holds now, make an upload of it, and end.")
    private boolean finish;

    @Override
    public void run() {
        String token = Objects.toString(System.getenv("KVANT_TOKEN"), "").strip();
        if (url == null || !token.matches("[!-~]+")) {
            throw new CommandLine.ParameterException(
                    spec.commandLine(),
                    "Set KVANT_URL to the portal's address, and KVANT_TOKEN to the firm's API token.");
        }
        try (Follower follower = new Follower(file, new StreamClient(url, token), this::say)) {
            if (finish) {
                follower.step();
                follower.finish();
            } else {
                say("Following " + file + ". Ctrl-C stops, and the stream stays open.");
                follow(follower);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void follow(Follower follower) throws InterruptedException {
        for (boolean failing = false; ; Thread.sleep((failing ? AFTER_FAILURE : PAUSE).toMillis())) {
            try {
                follower.step();
                if (failing) {
                    say("Sending again.");
                }
                failing = false;
            } catch (IOException e) {
                if (!failing) {
                    say("Cannot send, and will keep trying: " + e);
                }
                failing = true;
            }
        }
    }

    private void say(String line) {
        spec.commandLine().getOut().println(Main.printable(line));
    }
}
