package org.kvant.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.kvant.market.FixedPrice;

class LevelsSumTest {
    @Test
    void aSumIsReachedWhereExactArithmeticReachesIt() {
        SplittableRandom random = new SplittableRandom(15);
        for (int book = 0; book < 2_000; book++) {
            int side = random.nextInt(2);
            Levels levels = new Levels();
            NavigableMap<Long, Long> byRank = new TreeMap<>();
            for (int order = random.nextInt(1, 8); order > 0; order--) {
                long rank = Levels.rank(side, random.nextLong(9_990, 10_010) * FixedPrice.ONE / 100);
                // Some are too large for a product in a long.
                long quantity =
                        random.nextInt(10) == 0 ? random.nextLong(1, 999_999_999_999L) : random.nextLong(1, 4_000);
                levels.change(rank, quantity);
                byRank.merge(rank, quantity, Long::sum);
            }
            long sum = random.nextLong(1, 1_000_000) * FixedPrice.ONE;

            assertThat(levels.qualifySum(sum)).isEqualTo(exactly(byRank, sum));
        }
    }

    @Test
    void theMeanPriceIsThatOfTheOrdersUpToTheSum() {
        Levels bids = new Levels();
        bids.change(100 * FixedPrice.ONE, 5);
        bids.change(50 * FixedPrice.ONE, 1_000);

        assertThat(bids.qualifySum(750 * FixedPrice.ONE)).isEqualTo(50 * FixedPrice.ONE);
        // 5 at 100 and 5 at 50 cost 75 each.
        assertThat(bids.improvement()).isEqualTo(25.0 * FixedPrice.ONE);
    }

    private static long exactly(NavigableMap<Long, Long> byRank, long sum) {
        BigDecimal gathered = BigDecimal.ZERO;
        for (Map.Entry<Long, Long> level : byRank.descendingMap().entrySet()) {
            gathered = gathered.add(
                    BigDecimal.valueOf(level.getKey()).abs().multiply(BigDecimal.valueOf(level.getValue())));
            if (gathered.compareTo(BigDecimal.valueOf(sum)) >= 0) {
                return level.getKey();
            }
        }
        return Levels.SHORT;
    }
}
