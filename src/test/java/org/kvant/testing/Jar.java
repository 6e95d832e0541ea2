package org.kvant.testing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The built jar as a process, run from a folder that is not the checkout. */
public record Jar(Path folder, List<String> javaOptions) {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Path FILE = Path.of("target/kvant.jar").toAbsolutePath();
    private static final String ADDRESS = "Kvant is at ";

    public record Outcome(int status, String out, String err) {}

    /** A running portal. Closing it is a kill, with no chance to tidy up. */
    public record Server(Process process, BufferedReader output, String origin) implements AutoCloseable {
        public Client client() {
            return new Client(path -> origin + path);
        }

        public Client api(String token) {
            return client().header("Authorization", "Bearer " + token);
        }

        public void stop() {
            process.destroy();
            process.onExit().join();
        }

        @Override
        public void close() {
            process.destroyForcibly().onExit().join();
        }
    }

    /** For tests, where starting soon matters more than running fast. */
    public static Jar quick(Path folder) {
        return new Jar(folder, List.of("-XX:TieredStopAtLevel=1"));
    }

    public ProcessBuilder command(Object... arguments) {
        List<String> command = new ArrayList<>(List.of(JAVA));
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", FILE.toString()));
        List.of(arguments).forEach(argument -> command.add(argument.toString()));
        return new ProcessBuilder(command).directory(folder.toFile());
    }

    public Outcome run(Object... arguments) {
        try {
            Path err = Files.createTempFile(folder, "err", ".log");
            Process process = command(arguments).redirectError(err.toFile()).start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Outcome(process.onExit().join().exitValue(), out, Files.readString(err));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What it printed; fails unless it succeeded. */
    public String output(Object... arguments) {
        Outcome outcome = run(arguments);
        if (outcome.status() != 0) {
            throw new AssertionError(List.of(arguments) + " failed: " + outcome.err());
        }
        return outcome.out().strip();
    }

    public Server serve(Object data) {
        return start(command("serve", "--data", data, "--port", 0), Map.of());
    }

    /** Returns once it has printed its address. Its log is added to {@code server.log}. */
    public Server start(ProcessBuilder command, Map<String, String> environment) {
        Path log = folder.resolve("server.log");
        command.environment().putAll(environment);
        try {
            Process process = command.redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()))
                    .start();
            BufferedReader output = process.inputReader();
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                if (line.startsWith(ADDRESS)) {
                    return new Server(
                            process, output, line.substring(ADDRESS.length()).replaceAll("/$", ""));
                }
            }
            throw new AssertionError("The portal did not start: " + Files.readString(log));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
