package org.kvant.live;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.obligation.Obligation;
import org.kvant.program.Participant;
import org.kvant.program.Presence;

/** What is scored and missed as one, at a moment: a single obligation, or all the strikes of a ladder. */
public record UnitStanding(List<Standing> rungs) {
    private record Key(String participant, String instrument, int quantum, int expiry) {}

    public static List<UnitStanding> of(List<Standing> standings) {
        Map<Key, List<Standing>> grouped = new LinkedHashMap<>();
        for (Standing standing : standings) {
            Obligation of = standing.obligation();
            Key key = new Key(
                    standing.participant().id(),
                    of.instrument(),
                    of.quantum(),
                    of.row().expiry());
            grouped.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(standing);
        }
        return grouped.values().stream().map(UnitStanding::new).toList();
    }

    public Participant participant() {
        return rungs.get(0).participant();
    }

    public Obligation first() {
        return rungs.get(0).obligation();
    }

    /** Tells it from every other, of any date. */
    public String id() {
        return String.join(
                " ",
                first().date().toString(),
                participant().id(),
                first().instrument(),
                first().quantum() + "/" + first().row().expiry());
    }

    public String label() {
        String numbered = first().instrument() + " #" + first().row().expiry();
        return isLadder() ? numbered : first().contract().map(Contract::code).orElse(numbered);
    }

    public boolean isLadder() {
        return first().row().strike() != null;
    }

    public boolean hasEnded() {
        return leftNanos() == 0;
    }

    public boolean isRunning() {
        return state() != State.UPCOMING && !hasEnded();
    }

    public boolean isSilent() {
        return rungs.stream().anyMatch(rung -> rung.silent() || !rung.isMeasurable());
    }

    /** One lost strike decides a ladder, as does a mean that can no longer be reached. */
    public State state() {
        Set<State> states = rungs.stream().map(Standing::state).collect(Collectors.toSet());
        if (states.contains(State.UPCOMING) || states.contains(State.LOST)) {
            return states.contains(State.LOST) ? State.LOST : State.UPCOMING;
        }
        if (states.equals(Set.of(State.SECURED))
                && meanToGoNanos(first().row().presence().ladderMin()) == 0) {
            return State.SECURED;
        }
        if (isSilent()) {
            return State.NO_DATA;
        }
        if (slackNanos() < 0) {
            return State.LOST;
        }
        return absent().isEmpty() ? State.QUOTING : State.NOT_QUOTING;
    }

    /** For how long all its quotes could be gone from now on: the least of its strikes' and of their mean's. */
    public long slackNanos() {
        long least = rungs.stream().mapToLong(Standing::slackNanos).min().orElseThrow();
        return Math.min(
                least, leftNanos() - meanToGoNanos(first().row().presence().ladderMin()));
    }

    /** The time in hand that it began with. */
    public long allowedNanos() {
        long length = first().hours().nanos();
        BigDecimal mean = first().row().presence().ladderMin();
        return length - Math.max(first().requiredNanos(), mean == null ? 0 : new Presence.Share(mean).nanosOf(length));
    }

    public long leftNanos() {
        return rungs.get(0).leftNanos();
    }

    /** The quoting that a full score still takes, which may be more than is left. Empty if there is no score. */
    public OptionalLong toFullScoreNanos() {
        BigDecimal full = first().row().presence().full();
        long ofRungs = rungs.stream()
                .filter(rung -> rung.state() != State.SECURED)
                .mapToLong(rung -> rung.obligation().requiredNanos() - rung.presentNanos())
                .max()
                .orElse(0);
        return full == null ? OptionalLong.empty() : OptionalLong.of(Math.max(ofRungs, meanToGoNanos(full)));
    }

    /** Whether quoting now can still meet it, or raise its score to the full. */
    public boolean needsQuotes() {
        State state = state();
        long toFull = toFullScoreNanos().orElse(0);
        return isRunning() && state != State.LOST && (state != State.SECURED || (toFull > 0 && toFull <= leftNanos()));
    }

    /** Those known to be without a qualifying quote at the moment, the longest so first. */
    public List<Standing> absent() {
        return rungs.stream()
                .filter(rung -> !rung.silent() && rung.soFar().cause() != null)
                .sorted(Comparator.comparingLong(rung -> rung.soFar().sinceNanos()))
                .toList();
    }

    /** For how long it has been quoting, or else not quoting. */
    public long unchangedNanos() {
        long since = absent().isEmpty()
                ? rungs.stream()
                        .mapToLong(rung -> rung.soFar().sinceNanos())
                        .max()
                        .orElseThrow()
                : absent().get(0).soFar().sinceNanos();
        return rungs.get(0).momentNanos() - since;
    }

    /** The volume that would still meet it, while there is time to trade. */
    public OptionalLong volumeToGo() {
        return hasEnded() || state() == State.SECURED
                ? OptionalLong.empty()
                : rungs.get(0).volumeToGo();
    }

    private long meanToGoNanos(@Nullable BigDecimal share) {
        if (share == null) {
            return 0;
        }
        long needed = new Presence.Share(share).nanosOf(first().hours().nanos() * rungs.size());
        long lacking = needed - rungs.stream().mapToLong(Standing::presentNanos).sum();
        return Math.max(0, lacking + rungs.size() - 1) / rungs.size();
    }
}
