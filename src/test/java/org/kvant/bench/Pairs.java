package org.kvant.bench;

import java.util.Arrays;
import java.util.concurrent.Callable;

/** Times two things in turn, so that a drifting machine treats both alike. */
final class Pairs {
    private static final int PAIRS = 5;

    private Pairs() {}

    /** Each gives the seconds that it took. */
    static void compare(String what, Callable<Double> measured, Callable<Double> baseline) throws Exception {
        double[] ours = new double[PAIRS];
        double[] theirs = new double[PAIRS];
        double[] ratios = new double[PAIRS];
        for (int pair = 0; pair < PAIRS; pair++) {
            theirs[pair] = baseline.call();
            ours[pair] = measured.call();
            ratios[pair] = ours[pair] / theirs[pair];
        }
        System.out.printf(
                "%s: %.2f s against %.2f s; median ratio %.2f (%.2f to %.2f)%n",
                what, median(ours), median(theirs), median(ratios), quantile(ratios, 0), quantile(ratios, 1));
    }

    /** For a figure that has nothing to be compared with. */
    static void repeat(String what, Callable<Double> measured) throws Exception {
        double[] seconds = new double[PAIRS];
        for (int run = 0; run < PAIRS; run++) {
            seconds[run] = measured.call();
        }
        System.out.printf("%s: median %.1f s, slowest %.1f s%n", what, median(seconds), quantile(seconds, 1));
    }

    static double seconds(Callable<?> work) throws Exception {
        long began = System.nanoTime();
        work.call();
        return (System.nanoTime() - began) / 1e9;
    }

    static double median(double[] values) {
        return quantile(values, 0.5);
    }

    static double quantile(double[] values, double share) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }
}
