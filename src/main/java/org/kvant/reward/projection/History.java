package org.kvant.reward.projection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Session;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.Unit;

/**
 * Draws a participant's open units from its known ones. Each open date copies a known date of the same session, so
 * that a bad day is bad in every instrument. A date once drawn becomes likelier (a Pólya urn), which stands for how
 * little a few dates say about the true rates.
 */
final class History {
    /** The weight, in dates, of a day with no quoting at all, which a short record may not have shown yet. */
    private static final double OUTAGE_WEIGHT = 0.1;

    /**
     * The weight of a flawless day beside a record of one date, so that a bad first day does not doom the month. It
     * shrinks as the record grows.
     */
    private static final double FLAWLESS_WEIGHT = 1.5;

    private static final int OUTAGE = -1;
    private static final int FLAWLESS = -3;
    private static final int NO_RECORD = -2;

    private final List<LocalDate> dates;
    private final List<Unit> units;
    private final IdentityHashMap<Unit, Integer> indexes = new IdentityHashMap<>();
    private final int[] dateOf;
    /** Those of the known units at their indexes, and after all units an absent and a flawless one. */
    private final @Nullable Performance[] performances;

    private final int absent;
    private final int flawless;
    private final int[][] knownByDate;
    private final Session[] sessions;
    private final boolean[] open;
    private final List<Series> series = new ArrayList<>();
    /** By session, the dates that its draws begin with. */
    private final List<int[]> urns = new ArrayList<>();

    private final double flawlessWeight;

    private record SeriesKey(String instrument, int quantum, int expiry) {}

    /** The units of one instrument, quantum and expiry number. */
    private final class Series {
        final int[] open;
        /** Its known units, below zero where there is none. */
        final int[] byDate = new int[dates.size()];
        /** Those that stand in on such a date: its own, or else those of the other expiries. */
        final int[] record;
        /** The chance that it goes as it did itself and not as a sibling did, on the scale of 32 random bits. */
        final long ownBelow;

        Series(List<Integer> own, List<Integer> ofQuantum, double siblingWeight) {
            open = own.stream()
                    .mapToInt(Integer::intValue)
                    .filter(History.this::isOpen)
                    .toArray();
            int[] known = known(own);
            Arrays.fill(byDate, -1);
            Arrays.stream(known).forEach(unit -> byDate[dateOf[unit]] = unit);
            int[] nearest = known.length == 0 ? known(ofQuantum) : known;
            record = nearest.length == 0 ? new int[] {absent} : nearest;
            ownBelow = (long) (nearest.length / (nearest.length + siblingWeight) * (1L << Integer.SIZE));
        }
    }

    History(ParticipantMonth month) {
        units = month.units().toList();
        dates = units.stream().map(Unit::date).distinct().sorted().toList();
        dateOf = new int[units.size()];
        absent = units.size();
        flawless = absent + 1;
        performances = new Performance[flawless + 1];
        performances[absent] = Performance.ABSENT;
        performances[flawless] = Performance.FLAWLESS;
        sessions = new Session[dates.size()];
        open = new boolean[dates.size()];
        Map<SeriesKey, List<Integer>> bySeries = new LinkedHashMap<>();
        Map<SeriesKey, List<Integer>> byQuantum = new HashMap<>();
        List<List<Integer>> byDate = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(dates.size())
                .toList();
        for (int index = 0; index < units.size(); index++) {
            Unit unit = units.get(index);
            indexes.put(unit, index);
            int date = Collections.binarySearch(dates, unit.date());
            dateOf[index] = date;
            sessions[date] = unit.row().quantum().session();
            open[date] |= unit.status().isOpen();
            performances[index] = unit.status().isKnown() ? Performance.of(unit) : null;
            byDate.get(date).add(index);
            bySeries.computeIfAbsent(
                            new SeriesKey(unit.instrument(), unit.quantum(), unit.expiry()), key -> new ArrayList<>())
                    .add(index);
            byQuantum
                    .computeIfAbsent(new SeriesKey(unit.instrument(), unit.quantum(), 0), key -> new ArrayList<>())
                    .add(index);
        }
        knownByDate = byDate.stream().map(this::known).toArray(int[][]::new);
        for (Session session : Session.values()) {
            int[] own = knownDates(session);
            urns.add(
                    own.length == 0 ? knownDates(session == Session.TRADING ? Session.WEEKEND : Session.TRADING) : own);
        }
        flawlessWeight = FLAWLESS_WEIGHT
                / Math.max(
                        1,
                        Arrays.stream(knownByDate).filter(day -> day.length > 0).count());
        double siblingWeight = Likeness.siblingWeight(
                bySeries.values().stream().map(this::scores).toList());
        bySeries.forEach((key, own) -> series.add(new Series(
                own,
                Objects.requireNonNull(byQuantum.get(new SeriesKey(key.instrument(), key.quantum(), 0))),
                siblingWeight)));
    }

    List<LocalDate> dates() {
        return dates;
    }

    int indexOf(Unit unit) {
        return Objects.requireNonNull(indexes.get(unit));
    }

    int dateOf(int unit) {
        return dateOf[unit];
    }

    boolean isOpen(int unit) {
        return units.get(unit).status().isOpen();
    }

    /** The known units alone. */
    Draw soFar() {
        return new Draw(performances, dates.size());
    }

    /** Draws all the open units anew. */
    void redraw(Draw draw, SplittableRandom random) {
        for (Session session : Session.values()) {
            drawDates(session, draw.copiedDate, random);
        }
        // With no record at all, any quality is as likely as any other.
        double quality = random.nextDouble();
        for (Series each : series) {
            for (int unit : each.open) {
                int date = draw.copiedDate[dateOf[unit]];
                if (date == NO_RECORD) {
                    draw.set(unit, random.nextDouble() * random.nextDouble() < quality ? flawless : absent, absent);
                } else if (date == OUTAGE) {
                    draw.set(unit, absent, absent);
                } else if (date == FLAWLESS) {
                    draw.set(unit, flawless, any(each.record, random.nextLong()));
                } else {
                    int own = each.byDate[date] < 0 ? any(each.record, random.nextLong()) : each.byDate[date];
                    long bits = random.nextLong();
                    int sibling = any(knownByDate[date], bits);
                    draw.set(unit, Integer.toUnsignedLong((int) bits) < each.ownBelow ? own : sibling, own);
                }
            }
        }
    }

    /** By the upper half of the bits, with no division. */
    private static int any(int[] among, long bits) {
        return among[(int) (((bits >>> Integer.SIZE) * among.length) >>> Integer.SIZE)];
    }

    private void drawDates(Session session, int[] copied, SplittableRandom random) {
        int[] start = urns.get(session.ordinal());
        int[] urn = Arrays.copyOf(start, start.length + copied.length);
        int size = start.length;
        for (int date = 0; date < copied.length; date++) {
            if (!open[date] || sessions[date] != session) {
                continue;
            }
            if (size == 0) {
                copied[date] = NO_RECORD;
            } else {
                double ball = random.nextDouble(size + OUTAGE_WEIGHT + flawlessWeight);
                copied[date] = ball < size ? urn[(int) ball] : ball < size + OUTAGE_WEIGHT ? OUTAGE : FLAWLESS;
                urn[size++] = copied[date];
            }
        }
    }

    private int[] known(List<Integer> among) {
        return among.stream()
                .mapToInt(Integer::intValue)
                .filter(unit -> performances[unit] != null)
                .toArray();
    }

    private double[] scores(List<Integer> among) {
        return among.stream()
                .map(unit -> performances[unit])
                .filter(Objects::nonNull)
                .mapToDouble(Performance::score)
                .toArray();
    }

    private int[] knownDates(Session session) {
        return IntStream.range(0, sessions.length)
                .filter(date -> sessions[date] == session && knownByDate[date].length > 0)
                .toArray();
    }
}
