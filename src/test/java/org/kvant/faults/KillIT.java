package org.kvant.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.testing.Jar;

/** Kills the portal at seeded random points of a month's work. scripts/kill-test runs it at length. */
class KillIT {
    private static final int KILLS = Integer.getInteger("kills", 5);
    private static final long SEED = Long.getLong("seed", 1);

    private final Random random = new Random(SEED);
    private final Map<String, Integer> killsByPhase = new TreeMap<>();
    private int kills;

    @Test
    void nothingAcknowledgedIsLostAndTheResultsAreThoseOfAnUndisturbedRun(@TempDir Path folder) throws Exception {
        Jar jar = Jar.quick(folder);
        MonthRun run = new MonthRun(folder);
        long[] nanos = new long[run.steps().size()];
        List<String> undisturbed;
        try (Jar.Server server = jar.serve(run.begin(folder.resolve("undisturbed")))) {
            run.connect(server);
            for (int step = 0; step < nanos.length; step++) {
                long began = System.nanoTime();
                run.steps().get(step).action().run();
                nanos[step] = System.nanoTime() - began;
            }
            undisturbed = run.outcome();
        }
        assertThat(undisturbed.get(0)).contains("birch-1,share-futures,2026-06-15,MAGN,1,MAGN-6.26,30,");

        for (int round = 0; kills < KILLS; round++) {
            Path data = run.begin(folder.resolve("round" + round));
            assertThat(disturbed(jar, data, run, nanos))
                    .as("round %d of seed %d", round, SEED)
                    .isEqualTo(undisturbed);
            jar.output("verify", "--data", data);
        }
        System.out.println("Killed " + kills + " times: " + killsByPhase);
    }

    /** Most steps get a kill, at a random moment within the time that they took undisturbed. */
    private List<String> disturbed(Jar jar, Path data, MonthRun run, long[] nanos) {
        Jar.Server server = jar.serve(data);
        try {
            run.connect(server);
            int step = 0;
            while (step < nanos.length) {
                Step next = run.steps().get(step);
                if (kills == KILLS || random.nextInt(10) >= (next.phase().equals("upload") ? 3 : 6)) {
                    next.action().run();
                    step++;
                    continue;
                }
                CompletableFuture<Void> killed = CompletableFuture.runAsync(
                        server::close,
                        CompletableFuture.delayedExecutor(random.nextLong(nanos[step] + 1), TimeUnit.NANOSECONDS));
                step += next.finishes() ? 1 : 0;
                killed.join();
                kills++;
                killsByPhase.merge(next.phase(), 1, Integer::sum);
                server = jar.serve(data);
                run.connect(server);
            }
            return run.outcome();
        } finally {
            server.close();
        }
    }
}
