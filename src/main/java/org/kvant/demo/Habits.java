package org.kvant.demo;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import org.kvant.obligation.Obligation;
import org.kvant.program.Presence;

/**
 * How well a firm quotes: by its nature, by the instrument, by the day, and by two stories that the demo tells.
 *
 * @param onTheBrink whether the instrument at risk has spent its whole allowance in the day's main quantum too
 */
record Habits(long seed, MadeUpFirm firm, boolean onTheBrink) {
    private static final String LOST = "MVID";
    static final String AT_RISK = "ZINC";
    private static final int AT_RISK_QUANTUM = 3;
    /** The trading dates up to this day of a month number six or seven: its whole allowance, or all but one. */
    private static final int AT_RISK_UNTIL_DAY = 8;

    private static final int MAIN_QUANTUM = 2;
    private static final int ALLOWED_MISSES = 7;
    private static final double BAD_DAY_CHANCE = 0.05;
    private static final double BAD_DAY_MISS_RATE = 0.45;
    private static final double WEAK_INSTRUMENT_CHANCE = 0.12;

    /** The share of the quantum that the firm will be present. The strikes of a ladder fare alike. */
    double presence(Obligation obligation, SplittableRandom own) {
        SplittableRandom random = random(
                obligation.date(),
                obligation.instrument(),
                obligation.quantum(),
                obligation.row().expiry());
        Presence rule = obligation.row().presence();
        double least = (double) obligation.requiredNanos() / obligation.hours().nanos();
        double full = rule.full() == null ? least + 0.05 : rule.full().doubleValue();
        double missRate = missRate(obligation);
        double luck = random.nextDouble();
        double presence;
        if (luck < missRate) {
            presence = least * random.nextDouble(0.35, 0.97);
        } else if (luck < missRate * 3 + 0.08) {
            presence = random.nextDouble(least + 0.02, full + 0.021);
        } else {
            presence = 1 - (1 - full) * random.nextDouble(0.02, 0.8);
        }
        return Math.min(1, presence + own.nextDouble(-0.01, 0.01));
    }

    /** Its spread in an instrument as a share of the limit, steady through a month. */
    double tightness(Obligation obligation) {
        return firm.tightness()
                * random(YearMonth.from(obligation.date()), obligation.instrument(), "spread")
                        .nextDouble(0.8, 1.2);
    }

    /** Fees go up and down with the day's market. */
    double activity(LocalDate date) {
        return Math.exp(0.35 * new SplittableRandom(seed + date.toEpochDay()).nextGaussian());
    }

    boolean isVisitor() {
        return firm.id().equals(MadeUpFirm.ALL.get(0).id());
    }

    SplittableRandom random(Object... keys) {
        return new SplittableRandom(seed * 31 + Objects.hash(firm.id(), Arrays.toString(keys)));
    }

    private double missRate(Obligation obligation) {
        LocalDate date = obligation.date();
        if (isVisitor() && obligation.instrument().equals(LOST) && obligation.quantum() == 1) {
            return 0.8;
        }
        if (isVisitor() && obligation.instrument().equals(AT_RISK) && obligation.quantum() == AT_RISK_QUANTUM) {
            return date.getDayOfMonth() <= AT_RISK_UNTIL_DAY ? 1 : 0;
        }
        if (onTheBrink
                && isVisitor()
                && obligation.instrument().equals(AT_RISK)
                && obligation.quantum() == MAIN_QUANTUM) {
            long weekdaysBefore = date.withDayOfMonth(1)
                    .datesUntil(date)
                    .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0)
                    .count();
            return weekdaysBefore < ALLOWED_MISSES ? 1 : 0;
        }
        if (random(date).nextDouble() < BAD_DAY_CHANCE) {
            return BAD_DAY_MISS_RATE;
        }
        boolean weak = random(YearMonth.from(date), obligation.instrument()).nextDouble() < WEAK_INSTRUMENT_CHANCE;
        return firm.missRate() * (weak ? 4 : 1);
    }
}
