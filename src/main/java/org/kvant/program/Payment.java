package org.kvant.program;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Bilingual;

/** A way in which a program pays. Each is worked out for every instrument of its scope on its own. */
public sealed interface Payment {
    String clause();

    Scope scope();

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
     */
    record FixedSum(
            String clause,
            Scope scope,
            BigDecimal low,
            BigDecimal high,
            int divisor,
            @Nullable Long minVolume) implements Payment {
        @Override
        public Component component() {
            return Component.FIXED;
        }
    }

    /** A daily sum, shared equally among those who met the instrument that day, up to a cap each. */
    record Pool(
            String clause,
            Scope scope,
            BigDecimal sum,
            @Nullable BigDecimal cap) implements Payment {
        @Override
        public Component component() {
            return Component.FIXED;
        }
    }

    /** Sums by place, in leagues ranked by a rating of time, volume and spread. */
    record Prize(String clause, Scope scope, Weights weights, List<Step> timeFactors, List<League> leagues)
            implements Payment {
        @Override
        public Component component() {
            return Component.PRIZE;
        }
    }

    record Weights(BigDecimal time, BigDecimal volume, BigDecimal spread) {}

    /** The rating's factor on time, from this presence up. Steps are listed from the highest. */
    record Step(BigDecimal from, BigDecimal factor) {}

    record League(String id, Bilingual name, List<Integer> quanta, List<BigDecimal> prizes) {
        public BigDecimal prizeFor(int place) {
            return place <= prizes.size() ? prizes.get(place - 1) : BigDecimal.ZERO;
        }
    }
}
