package org.kvant.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.kvant.demo.Demo;
import org.kvant.service.measure.ProgressStream;
import org.kvant.testing.Client;
import org.kvant.testing.Jar;

/** The portal as a process, started anew for every measurement. */
final class PortalBench {
    private static final int POLL_MILLIS = 50;

    private PortalBench() {}

    /** An upload that has been received; its last byte left at the given moment of {@link System#nanoTime()}. */
    record Sent(Client client, String path, long endNanos) {
        boolean accepted() {
            String state = client.get(path).body();
            if (state.contains("\"rejected\"")) {
                throw new IllegalStateException(state);
            }
            return state.contains("\"accepted\"");
        }

        double secondsUntilAccepted() throws InterruptedException {
            while (!accepted()) {
                Thread.sleep(POLL_MILLIS);
            }
            return (System.nanoTime() - endNanos) / 1e9;
        }
    }

    static void upload(Path folder) throws Exception {
        Path workspace = BusyDay.workspace(folder.resolve("workspace"), EvaluateBench.EVENTS, BusyDay.Form.PLAIN);
        Path reference = reference(folder);
        Pairs.compare(
                "from the last byte to accepted, against evaluate",
                () -> {
                    double seconds = uploadTo(folder.resolve("data"), reference, BusyDay.log(workspace));
                    Benchmark.delete(folder.resolve("data"));
                    return seconds;
                },
                () -> EvaluateBench.evaluate(workspace));
    }

    static void growth(Path folder) throws Exception {
        Path reference = reference(folder);
        for (long events : List.of(10_000L, EvaluateBench.EVENTS)) {
            Path log = BusyDay.log(BusyDay.workspace(folder.resolve("workspace" + events), events, BusyDay.Form.PLAIN));
            Path data = folder.resolve("data" + events);
            uploadTo(data, reference, log);
            System.out.printf(
                    "%,d events in %,d bytes: database %,d bytes, stored file %,d, cache %,d%n",
                    events,
                    Files.size(log),
                    Files.size(data.resolve("kvant.db")),
                    bytes(data.resolve("files")),
                    bytes(data.resolve("cache")));
        }
    }

    static void demo(Path folder) throws Exception {
        Pairs.repeat("scripts/run to the signed-in month page", () -> {
            long began = System.nanoTime();
            ProcessBuilder script = new ProcessBuilder("scripts/run", "--port", "0");
            try (Jar.Server demo = new Jar(folder, List.of()).start(script, Map.of())) {
                if (demo.client()
                                .signIn(Demo.VISITOR.id(), Demo.PASSWORD)
                                .get("/month")
                                .status()
                        != 200) {
                    throw new IllegalStateException("The month page failed");
                }
                double seconds = (System.nanoTime() - began) / 1e9;
                demo.stop();
                return seconds;
            }
        });
    }

    static Sent send(Client client, Path file) throws IOException {
        AtomicLong lastByte = new AtomicLong();
        HttpRequest.BodyPublisher body = HttpRequest.BodyPublishers.ofInputStream(
                () -> new ProgressStream(open(file), bytes -> lastByte.set(System.nanoTime())));
        String path = client.send(client.request("/api/v1/uploads?name=orders.csv")
                        .POST(HttpRequest.BodyPublishers.fromPublisher(body, Files.size(file))))
                .header("Location");
        return new Sent(client, path, lastByte.get());
    }

    private static Path reference(Path folder) throws IOException {
        Path workspace = BusyDay.workspace(folder.resolve("reference"), 2, BusyDay.Form.PLAIN);
        Files.delete(BusyDay.log(workspace));
        return workspace;
    }

    private static double uploadTo(Path data, Path reference, Path log) throws Exception {
        Jar jar = new Jar(reference, EvaluateBench.HEAP);
        jar.output("import", reference, "--data", data);
        String token = jar.output("token", "--data", data, "--firm", "alder");
        try (Jar.Server server = jar.serve(data)) {
            double seconds = send(server.api(token), log).secondsUntilAccepted();
            server.stop();
            return seconds;
        }
    }

    private static InputStream open(Path file) {
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static long bytes(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }
}
