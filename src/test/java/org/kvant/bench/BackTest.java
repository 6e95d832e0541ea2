package org.kvant.bench;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kvant.demo.MadeUpExchange;
import org.kvant.demo.MadeUpFirm;
import org.kvant.testing.Evaluated;

/** Projects made-up months from several of their dates, and compares each projection with how the month ended. */
final class BackTest {
    private static final int MONTHS = 20;
    private static final List<Integer> DAYS = List.of(5, 10, 15, 22);

    private record Trial(String program, double error, boolean covered) {}

    private BackTest() {}

    static void run(Path folder) throws IOException {
        Map<Integer, List<Trial>> trials = new TreeMap<>();
        for (int seed = 0; seed < MONTHS; seed++) {
            YearMonth month = YearMonth.of(2026, 2 + seed % 10);
            Path workspace = folder.resolve("month" + seed);
            MadeUpExchange madeUp = new MadeUpExchange(100 + seed, MadeUpFirm.ALL, month, month.atEndOfMonth());
            madeUp.writeReference(workspace);
            for (MadeUpFirm firm : MadeUpFirm.ALL) {
                madeUp.writeReports(
                        workspace,
                        "all",
                        firm,
                        madeUp.exchange().market().calendar().datesOf(month));
            }
            Map<String, Double> paid = project(workspace, month, month.lengthOfMonth()).stream()
                    .collect(Collectors.toMap(row -> row.getField("participant"), row -> figure(row, "earned")));
            for (int day : DAYS) {
                project(workspace, month, day)
                        .forEach(row -> trials.computeIfAbsent(day, key -> new ArrayList<>())
                                .add(trial(row, paid.get(row.getField("participant")))));
            }
            Benchmark.delete(workspace);
        }
        trials.forEach((day, ofDay) -> print("day " + day, ofDay));
        trials.get(15).stream()
                .collect(Collectors.groupingBy(Trial::program, TreeMap::new, Collectors.toList()))
                .forEach((program, ofProgram) -> print("day 15, " + program, ofProgram));
    }

    private static List<NamedCsvRecord> project(Path workspace, YearMonth month, int day) {
        return Evaluated.of(
                        workspace,
                        workspace,
                        "--month",
                        month.toString(),
                        "--as-of",
                        month.atDay(day).toString())
                .rows("projection.csv");
    }

    /** Any pay expected of a month that paid nothing is an error of 100%. */
    private static Trial trial(NamedCsvRecord row, double paid) {
        double missedBy = Math.abs(figure(row, "expected") - paid);
        double error = paid > 0 ? missedBy / paid : Math.signum(missedBy);
        return new Trial(row.getField("program"), error, figure(row, "low") <= paid && paid <= figure(row, "high"));
    }

    private static double figure(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }

    private static void print(String what, List<Trial> trials) {
        double[] errors = trials.stream().mapToDouble(Trial::error).toArray();
        System.out.printf(
                "%s: %d projections, median error %.1f%%, 90th percentile %.1f%%, within the range %.0f%%%n",
                what,
                trials.size(),
                100 * Pairs.median(errors),
                100 * Pairs.quantile(errors, 0.9),
                100.0 * trials.stream().filter(Trial::covered).count() / trials.size());
    }
}
