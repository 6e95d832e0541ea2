package org.kvant.reward.projection;

import java.util.List;
import java.util.SplittableRandom;

final class Seeds {
    private Seeds() {}

    /** By name, so that one participant's draws do not shift when another joins. */
    static SplittableRandom of(String... names) {
        return new SplittableRandom(List.of(names).hashCode());
    }
}
