package org.kvant.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LiveOrdersTest {
    private record Order(int side, long rank, long left) {}

    @Property(tries = 20, seed = "20261220")
    void itAgreesWithAMapAsItGrowsShrinksAndIsCleared(@ForAll long seed) {
        Random random = new Random(seed);
        int numbers = random.nextInt(1, 3_000);
        LiveOrders live = new LiveOrders();
        Map<Long, Order> expected = new HashMap<>();
        for (int step = 0; step < 10_000; step++) {
            long id = random.nextInt(numbers) - 5;
            int slot = live.slotOf(id);
            Order order = expected.remove(id);
            assertThat(live.left(slot) == 0 ? null : new Order(live.side(slot), live.rank(slot), live.left(slot)))
                    .isEqualTo(order);
            if (order == null) {
                Order placed = new Order(random.nextInt(2), random.nextLong(), random.nextInt(1, 3));
                live.add(slot, id, placed.side(), placed.rank(), placed.left());
                expected.put(id, placed);
            } else {
                live.reduce(slot, 1);
                if (order.left() > 1) {
                    expected.put(id, new Order(order.side(), order.rank(), order.left() - 1));
                }
            }
            if (random.nextInt(6_000) == 0) {
                live.clear();
                expected.clear();
            }
        }
        assertThat(live.count()).isEqualTo(expected.size());
    }
}
