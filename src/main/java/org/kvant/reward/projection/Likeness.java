package org.kvant.reward.projection;

import java.util.Arrays;
import java.util.List;

/** How much a participant's other instruments and quanta say about any one of them. */
final class Likeness {
    private static final double LEAST_DATES = 1;
    private static final double MOST_DATES = 50;
    /** With too little to compare. */
    private static final double USUAL_DATES = 4;

    private Likeness() {}

    /**
     * The weight of the others beside a series' own record, in dates: the variance of scores within a series over the
     * variance between series, by a one-way analysis of variance. Series that differ only by chance are pooled.
     */
    static double siblingWeight(List<double[]> scores) {
        List<double[]> known =
                scores.stream().filter(series -> series.length > 0).toList();
        int units = known.stream().mapToInt(series -> series.length).sum();
        if (known.size() < 2 || units < 2 * known.size()) {
            return USUAL_DATES;
        }
        double overall = known.stream()
                        .mapToDouble(series -> mean(series) * series.length)
                        .sum()
                / units;
        double within = 0;
        double between = 0;
        for (double[] series : known) {
            double mean = mean(series);
            between += series.length * (mean - overall) * (mean - overall) / (known.size() - 1);
            for (double score : series) {
                within += (score - mean) * (score - mean) / (units - known.size());
            }
        }
        double beyondChance = (between - within) * known.size() / units;
        return beyondChance <= 0 ? MOST_DATES : Math.max(LEAST_DATES, Math.min(MOST_DATES, within / beyondChance));
    }

    private static double mean(double[] series) {
        return Arrays.stream(series).average().orElseThrow();
    }
}
