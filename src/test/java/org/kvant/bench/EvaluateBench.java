package org.kvant.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kvant.testing.Jar;

/** {@code evaluate} as a whole process. */
final class EvaluateBench {
    static final long EVENTS = 10_000_000;
    static final List<String> HEAP = List.of("-Xmx256m");

    private EvaluateBench() {}

    static void againstDuckDb(Path folder) throws Exception {
        againstDuckDb(BusyDay.workspace(folder.resolve("plain"), EVENTS, BusyDay.Form.PLAIN), "10 million");
    }

    private static void againstDuckDb(Path plain, String events) throws Exception {
        // Its own jar alone, so that it does not pay for searching ours.
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.contains("duckdb") || Files.isDirectory(Path.of(entry)))
                .collect(Collectors.joining(File.pathSeparator));
        ProcessBuilder duckDb = new ProcessBuilder(
                        Jar.JAVA,
                        "-cp",
                        classPath,
                        DuckDbBaseline.class.getName(),
                        BusyDay.log(plain).toString())
                .inheritIO();
        Pairs.compare(
                "evaluate on " + events + ", against DuckDB",
                () -> evaluate(plain),
                () -> Pairs.seconds(() -> {
                    if (duckDb.start().waitFor() != 0) {
                        throw new IllegalStateException("DuckDB failed");
                    }
                    return true;
                }));
    }

    static void otherFormats(Path folder) throws Exception {
        Path plain = BusyDay.workspace(folder.resolve("plain"), EVENTS, BusyDay.Form.PLAIN);
        for (BusyDay.Form form : EnumSet.complementOf(EnumSet.of(BusyDay.Form.PLAIN))) {
            Path other = BusyDay.workspace(folder.resolve(form.name()), EVENTS, form);
            Pairs.compare(form + ", against plain", () -> evaluate(other), () -> evaluate(plain));
            if (Files.mismatch(plain.resolve("out/presence.csv"), other.resolve("out/presence.csv")) >= 0) {
                throw new IllegalStateException(form + " gave another result");
            }
            Benchmark.delete(other);
        }
    }

    static void tenTimesTheEvents(Path folder) throws Exception {
        againstDuckDb(BusyDay.workspace(folder.resolve("large"), 10 * EVENTS, BusyDay.Form.PLAIN), "100 million");
    }

    static double evaluate(Path workspace) throws Exception {
        return Pairs.seconds(
                () -> new Jar(workspace, HEAP).output("evaluate", ".", "--month", "2026-06", "--out", "out"));
    }
}
