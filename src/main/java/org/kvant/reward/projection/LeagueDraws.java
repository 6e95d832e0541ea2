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
    private final LeagueTable table;
    private final Map<String, Prospect> prospects = new HashMap<>();
    /** For each run, the ratings that pay, and whose they are. */
    private final double[][] best;

    private final int[][] owners;

    /** What an entry's final rating is drawn from. */
    private record Prospect(int index, double rating, double toCome, double deviation, double survives) {
        Ending draw(SplittableRandom random) {
            return new Ending(
                    rating + Math.max(0, toCome + deviation * random.nextGaussian()), random.nextDouble() < survives);
        }
    }

    private record Ending(double rating, boolean survived) {}

    LeagueDraws(LeagueTable table, List<Earnings> field, int runs) {
        this.table = table;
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

        best = new double[runs][prizes.length];
        owners = new int[runs][prizes.length];
        for (int index = 0; index < entries.size(); index++) {
            LeagueTable.Entry entry = entries.get(index);
            double[] own = points(entry);
            double weight = own.length + FIELD_WEIGHT;
            double mean = (Arrays.stream(own).sum() + FIELD_WEIGHT * fieldMean) / weight;
            double variance = (own.length * variance(own, mean) + FIELD_WEIGHT * fieldVariance) / weight;
            int open = entry.quantaOpen();
            double deviation = Math.sqrt(variance * open * (1 + open / weight));
            double survives = entry.rendered() ? survival.getOrDefault(entry.participant(), 1.0) : 0;
            Prospect prospect = new Prospect(index, entry.rating().total(), open * mean, deviation, survives);
            prospects.put(entry.participant(), prospect);
            if (survives > 0) {
                compete(prospect, seeded(entry.participant()));
            }
        }
    }

    /** By run. Its ratings are drawn again from the same seed, so that no rival's need be kept. */
    double[] prizes(String participant) {
        double[] paid = new double[best.length];
        Prospect prospect = prospects.get(participant);
        SplittableRandom random = seeded(participant);
        for (int run = 0; prospect != null && run < paid.length; run++) {
            int ahead =
                    rivalsAhead(best[run], owners[run], prospect.draw(random).rating(), prospect.index());
            paid[run] = ahead < prizes.length ? prizes[ahead] : 0;
        }
        return paid;
    }

    private void compete(Prospect prospect, SplittableRandom random) {
        for (int run = 0; run < best.length; run++) {
            Ending ending = prospect.draw(random);
            if (ending.survived()) {
                enter(best[run], owners[run], ending.rating(), prospect.index());
            }
        }
    }

    private SplittableRandom seeded(String participant) {
        return Seeds.of(participant, table.instrument(), table.league().id());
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
    private static int rivalsAhead(double[] best, int[] owners, double rating, int owner) {
        if (rating <= 0) {
            return Integer.MAX_VALUE;
        }
        int count = 0;
        for (int at = 0; at < best.length; at++) {
            if (owners[at] != owner && (best[at] > rating || (best[at] == rating && owners[at] < owner))) {
                count++;
            }
        }
        return count;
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
