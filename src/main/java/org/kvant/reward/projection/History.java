package org.kvant.reward.projection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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
    private final @Nullable Performance[] known;
    private final Series[] seriesOf;
    private final List<List<Performance.Quoting>> quotingByDate = new ArrayList<>();
    private final Session[] sessions;
    private final boolean[] open;
    private final int[] openUnits;
    /** By session, the dates that its draws begin with. */
    private final List<List<Integer>> urns = new ArrayList<>();

    private final double flawlessWeight;
    private final double siblingWeight;

    private record SeriesKey(String instrument, int quantum, int expiry) {}

    /** The known units of one instrument, quantum and expiry number, and those whose fees stand in if it has none. */
    private static final class Series {
        final @Nullable Performance[] byDate;
        final List<Performance> own;
        final List<Performance> neighbours;

        Series(@Nullable Performance[] byDate, List<Performance> own, List<Performance> neighbours) {
            this.byDate = byDate;
            this.own = own;
            this.neighbours = neighbours;
        }
    }

    /** One way in which the month could go. Units that cannot be measured have no performance. */
    static final class Draw {
        final @Nullable Performance[] units;
        final int[] copiedDate;

        Draw(@Nullable Performance[] units, int[] copiedDate) {
            this.units = units;
            this.copiedDate = copiedDate;
        }
    }

    History(ParticipantMonth month) {
        units = month.units().toList();
        dates = units.stream().map(Unit::date).distinct().sorted().toList();
        dates.forEach(date -> quotingByDate.add(new ArrayList<>()));
        dateOf = new int[units.size()];
        known = new Performance[units.size()];
        seriesOf = new Series[units.size()];
        sessions = new Session[dates.size()];
        open = new boolean[dates.size()];
        Map<SeriesKey, Series> series = new LinkedHashMap<>();
        Map<SeriesKey, List<Performance>> byQuantum = new HashMap<>();
        for (int index = 0; index < units.size(); index++) {
            Unit unit = units.get(index);
            indexes.put(unit, index);
            int date = dates.indexOf(unit.date());
            dateOf[index] = date;
            sessions[date] = unit.row().quantum().session();
            open[date] |= unit.status().isOpen();
            List<Performance> neighbours = byQuantum.computeIfAbsent(
                    new SeriesKey(unit.instrument(), unit.quantum(), 0), key -> new ArrayList<>());
            Series own = series.computeIfAbsent(
                    new SeriesKey(unit.instrument(), unit.quantum(), unit.expiry()),
                    key -> new Series(new Performance[dates.size()], new ArrayList<>(), neighbours));
            seriesOf[index] = own;
            if (unit.status().isKnown()) {
                Performance performance = Performance.of(unit);
                known[index] = performance;
                own.byDate[date] = performance;
                own.own.add(performance);
                neighbours.add(performance);
                quotingByDate.get(date).add(performance.quoting());
            }
        }
        openUnits = IntStream.range(0, units.size()).filter(this::isOpen).toArray();
        for (Session session : Session.values()) {
            List<Integer> own = knownDates(session);
            urns.add(own.isEmpty() ? knownDates(session == Session.TRADING ? Session.WEEKEND : Session.TRADING) : own);
        }
        flawlessWeight = FLAWLESS_WEIGHT
                / Math.max(
                        1, quotingByDate.stream().filter(day -> !day.isEmpty()).count());
        siblingWeight = Likeness.siblingWeight(
                series.values().stream().map(each -> each.own).toList());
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

    /** The known units alone, which every draw shares. */
    Draw soFar() {
        return new Draw(known, IntStream.range(0, dates.size()).toArray());
    }

    Draw draw(SplittableRandom random) {
        int[] copied = new int[dates.size()];
        Arrays.setAll(copied, date -> date);
        for (Session session : Session.values()) {
            drawDates(session, copied, random);
        }
        // With no record at all, any quality is as likely as any other.
        double quality = random.nextDouble();
        @Nullable Performance[] drawn = known.clone();
        for (int index : openUnits) {
            int date = copied[dateOf[index]];
            if (date == NO_RECORD) {
                drawn[index] =
                        random.nextDouble() * random.nextDouble() < quality ? Performance.FLAWLESS : Performance.ABSENT;
            } else {
                drawn[index] = date == OUTAGE ? Performance.ABSENT : drawUnit(seriesOf[index], date, random);
            }
        }
        return new Draw(drawn, copied);
    }

    private void drawDates(Session session, int[] copied, SplittableRandom random) {
        List<Integer> urn = new ArrayList<>(urns.get(session.ordinal()));
        for (int date = 0; date < copied.length; date++) {
            if (!open[date] || sessions[date] != session) {
                continue;
            }
            if (urn.isEmpty()) {
                copied[date] = NO_RECORD;
            } else {
                double ball = random.nextDouble(urn.size() + OUTAGE_WEIGHT + flawlessWeight);
                copied[date] =
                        ball < urn.size() ? urn.get((int) ball) : ball < urn.size() + OUTAGE_WEIGHT ? OUTAGE : FLAWLESS;
                urn.add(copied[date]);
            }
        }
    }

    private List<Integer> knownDates(Session session) {
        List<Integer> found = new ArrayList<>();
        for (int date = 0; date < sessions.length; date++) {
            if (sessions[date] == session && !quotingByDate.get(date).isEmpty()) {
                found.add(date);
            }
        }
        return found;
    }

    private Performance drawUnit(Series series, int date, SplittableRandom random) {
        List<Performance> record = series.own.isEmpty() ? series.neighbours : series.own;
        Performance own = date == FLAWLESS ? null : series.byDate[date];
        if (own == null) {
            own = record.isEmpty() ? Performance.ABSENT : record.get(random.nextInt(record.size()));
        }
        if (date == FLAWLESS) {
            return new Performance(Performance.FLAWLESS.quoting(), own.fees());
        }
        if (random.nextDouble(record.size() + siblingWeight) < record.size()) {
            return own;
        }
        List<Performance.Quoting> siblings = quotingByDate.get(date);
        return new Performance(siblings.get(random.nextInt(siblings.size())), own.fees());
    }
}
