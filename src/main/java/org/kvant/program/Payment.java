package org.kvant.program;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Bilingual;

/** A way in which a program pays.  */
public sealed interface Payment {
    String clause();

    Scope scope();

    /** Whether it is worked out once over all the participant's instruments in its scope, and not for each. */
    boolean perProgram();

    Component component();

    /**
     * A share of the fees paid.
     *
     * @param scored whether fees are multiplied by the score plus one
     * @param quoteSizedOnly whether passive fees count only for orders of the minimum size that met another firm
     * @param needsQuanta pays only if all of these are served
     */
    record Rebate(
            String clause,
            Scope scope,
            boolean perProgram,
            BigDecimal active,
            BigDecimal passive,
            boolean scored,
            boolean quoteSizedOnly,
            @Nullable BigDecimal cap,
            List<Integer> needsQuanta)
            implements Payment {
        @Override
        public Component component() {
            return Component.REBATE;
        }
    }

    /**
     * The mean of {@code max(0, score x (high - low) + low) / divisor}.
     *
     * @param minVolume pays only if the month's volume in the instrument's asset reaches this
     * @param sharedMean whether all the fixed sums so marked make one mean, each with its own figures
     */
    record FixedSum(
            String clause,
            Scope scope,
            boolean perProgram,
            BigDecimal low,
            BigDecimal high,
            int divisor,
            @Nullable Long minVolume,
            boolean sharedMean)
            implements Payment {
        @Override
        public Component component() {
            return Component.FIXED;
        }
    }

    /** A sum for a rendered month, or for each date met in it, whatever the score. */
    record Flat(String clause, Scope scope, boolean perProgram, BigDecimal sum, boolean daily) implements Payment {
        @Override
        public Component component() {
            return Component.FIXED;
        }
    }

    /** A monthly sum, shared by the passive volume traded in met obligations, up to a cap each. */
    record Fund(
            String clause,
            Scope scope,
            boolean perProgram,
            BigDecimal sum,
            @Nullable BigDecimal cap) implements Payment {
        @Override
        public Component component() {
            return Component.PRIZE;
        }
    }

    /** A daily sum, shared equally among those who met the instrument that day, up to a cap each. */
    record Pool(
            String clause,
            Scope scope,
            boolean perProgram,
            BigDecimal sum,
            @Nullable BigDecimal cap) implements Payment {
        @Override
        public Component component() {
            return Component.FIXED;
        }
    }

    /** Sums by place, in leagues ranked by a rating of time, volume, spread and open interest. */
    record Prize(
            String clause,
            Scope scope,
            boolean perProgram,
            Weights weights,
            List<Step> timeFactors,
            List<League> leagues)
            implements Payment {
        @Override
        public Component component() {
            return Component.PRIZE;
        }
    }

    record Weights(BigDecimal time, BigDecimal volume, BigDecimal spread, BigDecimal openInterest) {}

    /** The rating's factor on time, from this presence up. Steps are listed from the highest. */
    record Step(BigDecimal from, BigDecimal factor) {}

    record League(String id, Bilingual name, List<Integer> quanta, List<BigDecimal> prizes) {
        public BigDecimal prizeFor(int place) {
            return place <= prizes.size() ? prizes.get(place - 1) : BigDecimal.ZERO;
        }
    }
}
