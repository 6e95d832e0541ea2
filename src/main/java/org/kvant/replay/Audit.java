package org.kvant.replay;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.event.Origin;

/**
 * Which parts of a participant's date are the firm's own word.
 *
 * @param ordersRecorded whether the exchange has supplied the orders of all its accounts
 * @param trades all that the exchange has not supplied
 * @param cutOff where the log stops early, the measurements that would differ if its last orders had gone with it
 */
public record Audit(
        String participant,
        boolean ordersRecorded,
        List<ClaimedTrades> trades,
        @Nullable CutOff cutOff) {
    public record CutOff(long timeNanos, Origin lastRow, List<Measurement> measurements) {}
}
