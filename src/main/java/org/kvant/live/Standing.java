package org.kvant.live;

import java.util.List;
import java.util.OptionalLong;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Obligation;
import org.kvant.program.Participant;
import org.kvant.replay.SoFar;

/**
 * One obligation at a moment.
 *
 * @param reachNanos how far the participant's data goes; 0 if there is none
 * @param silent whether it stops short of the moment, within the quantum
 */
public record Standing(SoFar soFar, long momentNanos, long reachNanos, boolean silent) {
    /** For so long after a firm's last word, its book is taken to stand. */
    public static final long QUIET_NANOS = 30 * MoscowTime.SECOND_NANOS;

    static Standing of(SoFar soFar, long momentNanos, long reachNanos) {
        long needed = Math.min(momentNanos, soFar.obligation().endNanos());
        return new Standing(soFar, momentNanos, reachNanos, reachNanos < needed - QUIET_NANOS);
    }

    /** The obligations of a firm whose data cannot be read. */
    public static List<Standing> unknown(List<Duty> duties, long momentNanos) {
        return SoFar.nothing(duties).stream()
                .map(nothing -> of(nothing, momentNanos, 0))
                .toList();
    }

    public Participant participant() {
        return soFar.participant();
    }

    public Obligation obligation() {
        return soFar.obligation();
    }

    public boolean isMeasurable() {
        return obligation().known().isPresent();
    }

    public long presentNanos() {
        return silent ? soFar.provenNanos() : soFar.presentNanos();
    }

    /** What is left of the quantum. */
    public long leftNanos() {
        return Math.max(
                0, obligation().endNanos() - Math.max(momentNanos, obligation().startNanos()));
    }

    /** Time in hand. */
    public long slackNanos() {
        return presentNanos() + leftNanos() - obligation().requiredNanos();
    }

    /** The volume that would still meet the obligation whatever its presence, if any can. */
    public OptionalLong volumeToGo() {
        Long sufficient = obligation().row().sufficientVolume();
        return sufficient == null ? OptionalLong.empty() : OptionalLong.of(Math.max(0, sufficient - soFar.volume()));
    }

    public State state() {
        if (momentNanos < obligation().startNanos()) {
            return State.UPCOMING;
        }
        if (!isMeasurable()) {
            return State.NO_DATA;
        }
        if (presentNanos() >= obligation().requiredNanos() || volumeToGo().orElse(1) == 0) {
            return State.SECURED;
        }
        if (silent) {
            return State.NO_DATA;
        }
        if (slackNanos() < 0) {
            return State.LOST;
        }
        return soFar.cause() == null ? State.QUOTING : State.NOT_QUOTING;
    }
}
