package org.kvant.service.iss;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kvant.iss.IssFailure;
import org.kvant.iss.IssMarket;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** What has gone wrong in one fetch. A market that fails is left for the next fetch, and the others go on. */
final class Faults {
    private final Set<IssMarket> failed = EnumSet.noneOf(IssMarket.class);
    private final List<Refusal> all = new ArrayList<>();

    void attempt(IssMarket market, Runnable work) {
        if (!failed.contains(market) && !attempt(work)) {
            failed.add(market);
        }
    }

    /** Whether the work was done. With ISS out of reach, nothing more is tried. */
    boolean attempt(Runnable work) {
        if (all.stream().anyMatch(Faults::stopsAll)) {
            return false;
        }
        try {
            work.run();
            return true;
        } catch (Refusal refusal) {
            all.add(refusal);
            return false;
        }
    }

    Optional<Message> first() {
        return all.stream().findFirst().map(Refusal::message);
    }

    /** The longest that ISS has asked for. */
    Duration pause() {
        return all.stream()
                .map(fault -> fault instanceof IssFailure failure ? failure.pause() : Duration.ZERO)
                .max(Comparator.naturalOrder())
                .orElse(Duration.ZERO);
    }

    private static boolean stopsAll(Refusal fault) {
        return fault instanceof IssFailure failure && failure.kind() == IssFailure.Kind.OUT_OF_REACH;
    }
}
