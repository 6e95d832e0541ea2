package org.kvant.service.today;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.live.QuorumStanding;
import org.kvant.live.State;
import org.kvant.live.UnitStanding;
import org.kvant.program.Hours;
import org.kvant.store.access.Firm;
import org.kvant.store.today.LogStream;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;

/**
 * One firm's Today page.
 *
 * @param running most urgent first
 * @param others the quanta that have ended or are to come, in order
 */
public record Board(
        Firm firm,
        long momentNanos,
        @Nullable Message problem,
        List<Tile> running,
        List<Quorum> quorums,
        List<Period> others,
        List<Source> streams) {
    /**
     * A running unit.
     *
     * @param namesake whether another participant of the firm has a tile of the same label
     */
    public record Tile(UnitStanding unit, Stake stake, boolean namesake) {
        private static final List<State> URGENCY =
                List.of(State.NOT_QUOTING, State.NO_DATA, State.LOST, State.QUOTING, State.SECURED);

        static final Comparator<Tile> MOST_URGENT = Comparator.comparing(
                        (Tile tile) -> tile.stake().isSpent())
                .thenComparing(tile -> URGENCY.indexOf(tile.unit().state()))
                .thenComparing(tile -> !tile.needsAttention())
                .thenComparing(tile -> tile.unit().slackNanos())
                .thenComparing(tile -> tile.stake().roubles().negate());

        public boolean needsAttention() {
            return !stake.isSpent()
                    && (unit.state() == State.LOST
                            || (unit.needsQuotes() && !unit.absent().isEmpty()));
        }
    }

    public record Quorum(QuorumStanding standing, Stake stake) {}

    /** A program's quantum that is not running. */
    public record Period(Bilingual program, int quantum, Hours hours, List<UnitStanding> units) {
        public List<UnitStanding> in(State state) {
            return units.stream().filter(unit -> unit.state() == state).toList();
        }
    }

    /** A stream of today. */
    public record Source(
            LogStream row,
            long bytes,
            long heardNanos,
            boolean silent,
            @Nullable Message unread) {
        public boolean isOpen() {
            return row.state() == LogStream.State.OPEN;
        }
    }

    /**
     * A firm as the exchange sees it.
     *
     * @param tightest of the running units that can still be met or missed, the one with the least time in hand
     * @param atStake the largest stake of those that are not quoting
     */
    public record Line(
            Firm firm,
            List<UnitStanding> running,
            long missed,
            @Nullable UnitStanding tightest,
            BigDecimal atStake,
            List<Source> streams) {
        public long count(State state) {
            return running.stream().filter(unit -> unit.state() == state).count();
        }
    }

    public long count(State state) {
        return running.stream().filter(tile -> tile.unit().state() == state).count();
    }
}
