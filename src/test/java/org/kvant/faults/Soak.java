package org.kvant.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.testing.Jar;

/**
 * A year on the built jar, twice: in one process, where growth would show, and then with kills. Its name keeps it out of the
 * test suite; scripts/soak runs it.
 */
class Soak {
    private static final int KILLS = Integer.getInteger("kills", 1_000);
    private static final List<YearMonth> MONTHS = Stream.iterate(YearMarket.FIRST_MONTH, month -> month.plusMonths(1))
            .limit(Integer.getInteger("months", 12))
            .toList();
    private static final int LATEST_KILL_MILLIS = 400;
    /** By then the bounded caches of closed months are full. */
    private static final int MONTHS_TO_SETTLE = 6;

    private static final double MOST_HEAP_GROWTH = 1.2;
    /** So that what happens once a month is hit as well. */
    private static final Map<String, Integer> WEIGHTS = Map.of("closing", 12, "publishing", 12, "statement", 3);

    private final Random random = new Random(Long.getLong("seed", 1));
    private final Map<String, Integer> killsByPhase = new TreeMap<>();
    private Jar.Server server;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    @Test
    void aYearWithKillsEndsAsOneWithout() throws IOException {
        Path classes = folder.resolve("classes.jsa");
        List<List<String>> outcomes = new ArrayList<>();
        List<Long> heaps = new ArrayList<>();
        long uploads;
        try (YearRun run = new YearRun(new Jar(folder, List.of("-Xmx512m")), folder.resolve("calm"))) {
            server = run.start();
            System.out.println("month | seconds a session | processor seconds a session | live heap, MB | folder, MB");
            for (YearMonth month : MONTHS) {
                heaps.add(undisturbed(run, month));
                outcomes.add(run.outcome(month));
                assertThat(outcomes.get(outcomes.size() - 1).get(0))
                        .contains(",met")
                        .doesNotContain("no_report", "not_measurable");
            }
            uploads = run.verify();
        }

        // Most of this year goes on starts, which an archive of the loaded classes shortens.
        try (YearRun run = new YearRun(quick("-XX:ArchiveClassesAtExit=" + classes), folder.resolve("archiving"))) {
            server = run.start();
            run.steps(MONTHS.get(0)).forEach(step -> step.action().run());
            server.stop();
        }
        try (YearRun run = new YearRun(quick("-XX:SharedArchiveFile=" + classes), folder.resolve("killed"))) {
            server = run.start();
            for (int at = 0; at < MONTHS.size(); at++) {
                disturbed(run, MONTHS.get(at), KILLS * (at + 1) / MONTHS.size() - KILLS * at / MONTHS.size());
                assertThat(run.outcome(MONTHS.get(at))).as("%s", MONTHS.get(at)).isEqualTo(outcomes.get(at));
                System.out.println(MONTHS.get(at) + " is the same. Kills so far: " + killsByPhase);
            }
            assertThat(MONTHS.stream().map(run::outcome)).containsExactlyElementsOf(outcomes);
            assertThat(run.verify()).isEqualTo(uploads);
        }
        System.out.println(uploads + " uploads are kept, and verify passes.");
        assertThat(Files.readAllLines(folder.resolve("server.log")).stream().filter(line -> line.contains(" ERROR ")))
                .isEmpty();
        long settled = Collections.max(heaps.subList(0, Math.min(MONTHS_TO_SETTLE, heaps.size())));
        assertThat((double) heaps.get(heaps.size() - 1)).isLessThan(MOST_HEAP_GROWTH * settled);
    }

    /** Returns the bytes that are live in the heap afterwards. */
    private long undisturbed(YearRun run, YearMonth month) throws IOException {
        List<Step> steps = run.steps(month);
        Duration processor = processorTime();
        long began = System.nanoTime();
        steps.forEach(step -> step.action().run());
        double sessions = YearMarket.CALENDAR.datesOf(month).size();
        double seconds = (System.nanoTime() - began) / 1e9;
        double busy = processorTime().minus(processor).toMillis() / 1e3;
        long heap = liveHeap();
        System.out.printf(
                "%s | %.2f | %.2f | %.1f | %.1f%n",
                month, seconds / sessions, busy / sessions, heap / 1e6, PathUtils.sizeOfDirectory(run.data()) / 1e6);
        return heap;
    }

    /** The work goes on while a kill is due, so it falls on the chosen step or on one soon after. */
    private void disturbed(YearRun run, YearMonth month, int kills) {
        List<Step> steps = run.steps(month);
        List<Integer> lots = new ArrayList<>();
        for (int at = 0; at < steps.size(); at++) {
            lots.addAll(Collections.nCopies(WEIGHTS.getOrDefault(steps.get(at).phase(), 1), at));
        }
        List<Integer> due =
                random.ints(kills, 0, lots.size()).mapToObj(lots::get).sorted().collect(Collectors.toList());
        CompletableFuture<Void> kill = null;
        for (int at = 0; at < steps.size() || kill != null || !due.isEmpty(); ) {
            if (kill == null && !due.isEmpty() && due.get(0) <= at) {
                due.remove(0);
                kill = CompletableFuture.runAsync(
                        server::close,
                        CompletableFuture.delayedExecutor(random.nextInt(LATEST_KILL_MILLIS), TimeUnit.MILLISECONDS));
            }
            if (at < steps.size() && steps.get(at).finishes()) {
                at++;
            } else {
                assertThat(kill).as("the portal failed by itself").isNotNull();
                kill.join();
                kill = null;
                killsByPhase.merge(at < steps.size() ? steps.get(at).phase() : "idle", 1, Integer::sum);
                server = run.start();
            }
        }
    }

    private Jar quick(String archive) {
        // Each killed process leaves its copy of SQLite's native library in the temporary folder.
        return new Jar(
                folder,
                List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-Xlog:disable", "-Djava.io.tmpdir=" + folder, archive));
    }

    private Duration processorTime() {
        return server.process().info().totalCpuDuration().orElseThrow();
    }

    /** The histogram is taken after a full collection, and ends with the total. */
    private long liveHeap() throws IOException {
        String jcmd = Path.of(Jar.JAVA).resolveSibling("jcmd").toString();
        Process histogram =
                new ProcessBuilder(jcmd, Long.toString(server.process().pid()), "GC.class_histogram").start();
        String[] words =
                new String(histogram.getInputStream().readAllBytes()).strip().split("\\s+");
        return Long.parseLong(words[words.length - 1]);
    }
}
