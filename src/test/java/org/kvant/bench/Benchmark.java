package org.kvant.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kvant.store.DataFolder;

public final class Benchmark {
    private interface Part {
        void run(Path folder) throws Exception;
    }

    private Benchmark() {}

    public static void main(String[] names) throws Exception {
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("replay", EvaluateBench::againstDuckDb);
        parts.put("formats", EvaluateBench::otherFormats);
        parts.put("scale", EvaluateBench::tenTimesTheEvents);
        parts.put("upload", PortalBench::upload);
        parts.put("sharing", SharingBench::run);
        parts.put("trades", ManyTradesBench::run);
        parts.put("month", MonthBench::run);
        parts.put("growth", PortalBench::growth);
        parts.put("pages", PageBench::run);
        parts.put("closing", ClosingBench::run);
        parts.put("reference", ReferenceBench::run);
        parts.put("night", NightBench::run);
        parts.put("capacity", CapacityBench::run);
        parts.put("first-view", FirstViewBench::run);
        parts.put("live", LiveBench::run);
        parts.put("demo", PortalBench::demo);
        parts.put("projection", BackTest::run);
        if (!parts.keySet().containsAll(List.of(names))) {
            System.err.println("The parts are " + parts.keySet() + "; with none named, all are run.");
            System.exit(2);
        }
        for (String name : names.length == 0 ? parts.keySet() : List.of(names)) {
            System.out.println("== " + name);
            Path folder = Files.createTempDirectory(Path.of("target"), "bench").toAbsolutePath();
            try {
                parts.get(name).run(folder);
            } finally {
                delete(folder);
            }
        }
    }

    static void delete(Path folder) throws IOException {
        DataFolder.empty(folder);
        Files.delete(folder);
    }
}
