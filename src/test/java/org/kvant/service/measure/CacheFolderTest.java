package org.kvant.service.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.market.Price;
import org.kvant.service.Actor;
import org.kvant.service.result.MonthView;
import org.kvant.store.DataFolder;
import org.kvant.store.result.MeasuredDay;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;

class CacheFolderTest {
    @Test
    void deletesWhatWasUsedLongestAgoAndNothingInUse(@TempDir Path root) throws IOException {
        DataFolder folder = DataFolder.create(root);
        CacheFolder cache = new CacheFolder(folder, 300);
        for (int hours : List.of(0, 2, 3, 4, 5)) {
            age(Files.write(cache.path("h" + hours), new byte[100]), hours);
        }
        assertThat(cache.use(cache.path("h5"))).isTrue();

        cache.trim();
        assertThat(folder.cache().toFile().list()).containsExactlyInAnyOrder("h0", "h2", "h5");
        assertThat(cache.use(cache.path("h4"))).isFalse();

        new CacheFolder(folder, 1).trim();
        assertThat(folder.cache().toFile().list()).containsExactlyInAnyOrder("h0", "h5");
    }

    @Test
    void resultsAreTheSameWhenEverythingIsEvictedBeforeEachStep() throws IOException {
        List<String> kept = results(false);
        assertThat(kept.get(1)).isNotEqualTo(kept.get(0));
        assertThat(results(true)).isEqualTo(kept);
    }

    /** After both sides of a trade have come in turn, and again after a corrected price. */
    private static List<String> results(boolean evict) throws IOException {
        try (TestPortal portal = new TestPortal()) {
            String trade = "2026-06-02T13:00:00,%s,MAGN-6.26,77,%d,%d,%s,10000,9,3.00,0,limit";
            MadeUp.twoFirmsThrough(june(5))
                    .trade("alder", trade.formatted("ALDER", 90, 91, "buy"))
                    .loadInto(portal);
            List<Runnable> steps = List.of(
                    () -> MadeUp.twoFirmsThrough(june(5))
                            .trade("birch", trade.formatted("BIRCH", 91, 90, "sell"))
                            .loadInto(portal),
                    () -> portal.shared()
                            .changes()
                            .apply(() -> portal.stores()
                                    .prices()
                                    .merge(List.of(new Price(june(1), "MAGN-6.26", new BigDecimal("5000"), null)))));
            List<String> results = new ArrayList<>();
            for (Runnable step : steps) {
                if (evict) {
                    evictAll(portal.stores().folder());
                }
                step.run();
                portal.application().finishJobs();
                assertThat(portal.shared().jobs().list(Actor.SYSTEM)).isEmpty();
                MonthView view = portal.shared().months().over(MadeUp.JUNE);
                results.add(Stream.of("alder", "birch")
                                .flatMap(firm -> view.days(firm).stream())
                                .map(MeasuredDay::day)
                                .toList()
                        + " " + view.matches());
            }
            return results;
        }
    }

    private static void evictAll(DataFolder folder) throws IOException {
        assertThat(folder.cache().toFile().list())
                .anyMatch(name -> name.endsWith(".tape"))
                .anyMatch(name -> name.endsWith(".sides"));
        for (File file : folder.cache().toFile().listFiles()) {
            age(file.toPath(), 2);
        }
        new CacheFolder(folder, 1).trim();
        assertThat(folder.cache()).isEmptyDirectory();
    }

    private static void age(Path file, int hours) throws IOException {
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofHours(hours))));
    }
}
