package org.kvant.reward.projection;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.kvant.reward.Earnings;
import org.kvant.reward.LeagueTable;
import org.kvant.reward.MissCounter;

/** How one league could end: each participant's place in every run, provided that it keeps the instrument. */
final class LeagueDraws {
    /** The weight, in quanta, of the league's mean beside a participant's own. */
    private static final double FIELD_WEIGHT = 1;
    /** Before any report: one miss in about ten dates, held as lightly as two dates of evidence. */
    private static final double PRIOR_MISSES = 0.2;

    private static final double PRIOR_METS = 1.8;

    private final double[] prizes;
    private final Map<String, byte[]> ahead = new HashMap<>();

    LeagueDraws(LeagueTable table, List<Earnings> field, int runs) {
        prizes = table.league().prizes().stream()
                .mapToDouble(Number::doubleValue)
                .toArray();
        List<LeagueTable.Entry> entries = table.entries();
        double[] everyones = entries.stream()
                .flatMapToDouble(entry -> Arrays.stream(points(entry)))
                .toArray();
        double fieldMean = Arrays.stream(everyones).average().orElse(1);
        double fieldVariance = everyones.length < 2 ? fieldMean * fieldMean / 4 : variance(everyones, fieldMean);
        Map<String, Double> survival = new HashMap<>();
        field.forEach(earnings -> survival.put(earnings.month().id(), survival(earnings)));

        double[][] ratings = new double[entries.size()][runs];
        double[][] best = new double[runs][prizes.length];
        int[][] owners = new int[runs][prizes.length];
        for (int index = 0; index < entries.size(); index++) {
            LeagueTable.Entry entry = entries.get(index);
            SplittableRandom random = Seeds.of(
                    entry.participant(), table.instrument(), table.league().id());
            double[] own = points(entry);
            double weight = own.length + FIELD_WEIGHT;
            double mean = (Arrays.stream(own).sum() + FIELD_WEIGHT * fieldMean) / weight;
            double variance = (own.length * variance(own, mean) + FIELD_WEIGHT * fieldVariance) / weight;
            int open = entry.quantaOpen();
            double deviation = Math.sqrt(variance * open * (1 + open / weight));
            double survives = entry.rendered() ? survival.getOrDefault(entry.participant(), 1.0) : 0;
            for (int run = 0; run < runs; run++) {
                ratings[index][run] =
                        entry.rating().total() + Math.max(0, open * mean + deviation * random.nextGaussian());
                if (random.nextDouble() < survives) {
                    enter(best[run], owners[run], ratings[index][run], index);
                }
            }
        }
        for (int index = 0; index < entries.size(); index++) {
            byte[] counts = new byte[runs];
            for (int run = 0; run < runs; run++) {
                counts[run] = rivalsAhead(best[run], owners[run], ratings[index][run], index);
            }
            ahead.put(entries.get(index).participant(), counts);
        }
    }

    double prize(String participant, int run) {
        byte[] counts = ahead.get(participant);
        return counts == null || counts[run] >= prizes.length ? 0 : prizes[counts[run]];
    }

    private static void enter(double[] best, int[] owners, double rating, int owner) {
        int at = best.length;
        while (at > 0 && best[at - 1] < rating) {
            if (at < best.length) {
                best[at] = best[at - 1];
                owners[at] = owners[at - 1];
            }
            at--;
        }
        if (at < best.length) {
            best[at] = rating;
            owners[at] = owner;
        }
    }

    /** Entries are in today's order, which settles ties. */
    private static byte rivalsAhead(double[] best, int[] owners, double rating, int owner) {
        if (rating <= 0) {
            return Byte.MAX_VALUE;
        }
        int count = 0;
        for (int at = 0; at < best.length; at++) {
            if (owners[at] != owner && (best[at] > rating || (best[at] == rating && owners[at] < owner))) {
                count++;
            }
        }
        return (byte) Math.min(count, Byte.MAX_VALUE);
    }

    private static double[] points(LeagueTable.Entry entry) {
        return entry.points().stream()
                .mapToDouble(points -> points.rating().total())
                .toArray();
    }

    private static double variance(double[] values, double mean) {
        return Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(0);
    }

    private static double survival(Earnings earnings) {
        return earnings.month().countersOver(earnings.instrument()).stream()
                .mapToDouble(LeagueDraws::staysWithin)
                .reduce(1, (one, other) -> one * other);
    }

    /** The beta-binomial chance that the open dates add no more misses than are left. */
    private static double staysWithin(MissCounter counter) {
        double misses = counter.used() + PRIOR_MISSES;
        double mets = counter.datesKnown() - counter.used() + PRIOR_METS;
        int open = counter.datesOpen();
        double chance = 1;
        for (int date = 0; date < open; date++) {
            chance *= (mets + date) / (misses + mets + date);
        }
        double sum = 0;
        for (int added = 0; added <= Math.min(open, counter.left()); added++) {
            sum += chance;
            chance *= (open - added) * (misses + added) / ((added + 1) * (mets + open - added - 1));
        }
        return sum;
    }
}
