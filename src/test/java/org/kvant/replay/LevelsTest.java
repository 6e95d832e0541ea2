package org.kvant.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LevelsTest {
    @Property(tries = 30, seed = "20261220")
    void aDeepSideAgreesWithASortedListOfSingleContracts(@ForAll long seed) {
        Random random = new Random(seed);
        int prices = random.nextInt(1, 200);
        Levels levels = new Levels();
        List<Long> contracts = new ArrayList<>();
        for (int step = 0; step < 500; step++) {
            if (contracts.size() > 1 && random.nextInt(5) < 2) {
                levels.change(contracts.remove(random.nextInt(contracts.size())), -1);
            } else {
                long rank = random.nextInt(prices) - 100;
                levels.change(rank, 1);
                contracts.add(rank);
                contracts.sort(Comparator.reverseOrder());
            }
            int size = random.nextInt(contracts.size()) + 1;
            assertThat(levels.qualify(size)).isEqualTo(contracts.get(size - 1));
        }
        assertThat(levels.total()).isEqualTo(contracts.size());
        assertThat((long) levels.count())
                .isEqualTo(contracts.stream().distinct().count());
    }
}
