package org.kvant.trust;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Obligation;
import org.kvant.program.Participant;
import org.kvant.reward.Exact;
import org.kvant.reward.Outcome;
import org.kvant.reward.ParticipantMonth;

/** The exchange's own measure of presence, to be laid against obligations. */
public final class MeasureTable {
    /** A period may be written as ending on its last second or minute. */
    private static final long EDGE_NANOS = 60 * MoscowTime.SECOND_NANOS;

    private final Map<Key, Map<Long, MeasuredPresence>> rows = new HashMap<>();

    private record Key(String account, String contract, LocalDate date) {}

    /** Of two rows for the same period the later counts. */
    public MeasureTable(List<MeasuredPresence> all) {
        all.forEach(
                row -> rows.computeIfAbsent(new Key(row.account(), row.contract(), row.date()), key -> new TreeMap<>())
                        .put(row.startNanos(), row));
    }

    /** The participant's obligations that the measure speaks of. */
    public List<PresenceCheck> check(ParticipantMonth month) {
        return rows.isEmpty()
                ? List.of()
                : month.outcomes()
                        .flatMap(outcome -> check(month.participant(), outcome).stream())
                        .toList();
    }

    /** The exchange measures each account alone. Together they quote at least as long as the best of them. */
    private Optional<PresenceCheck> check(Participant participant, Outcome outcome) {
        Obligation obligation = outcome.obligation();
        if (obligation.known().isEmpty() || outcome.measurement() == null) {
            return Optional.empty();
        }
        List<PresenceCheck> checks = new ArrayList<>();
        for (String account : participant.accounts()) {
            Key key = new Key(account, obligation.contract().orElseThrow().code(), obligation.date());
            List<MeasuredPresence> periods = rows.getOrDefault(key, Map.of()).values().stream()
                    .filter(row -> row.startNanos() < obligation.endNanos() - EDGE_NANOS
                            && row.endNanos() > obligation.startNanos() + EDGE_NANOS)
                    .toList();
            if (!periods.isEmpty()) {
                checks.add(new PresenceCheck(
                        participant, outcome, periods, fill(periods, obligation) ? share(periods) : null));
            }
        }
        return checks.stream()
                .max(Comparator.comparing(check -> Objects.requireNonNullElse(check.share(), BigDecimal.ONE.negate())));
    }

    private static boolean fill(List<MeasuredPresence> periods, Obligation obligation) {
        long reached = obligation.startNanos();
        for (MeasuredPresence period : periods) {
            if (Math.abs(period.startNanos() - reached) > EDGE_NANOS) {
                return false;
            }
            reached = period.endNanos();
        }
        return Math.abs(reached - obligation.endNanos()) <= EDGE_NANOS;
    }

    private static BigDecimal share(List<MeasuredPresence> periods) {
        Function<MeasuredPresence, BigDecimal> length =
                period -> BigDecimal.valueOf(period.endNanos() - period.startNanos());
        return Exact.sum(periods, period -> period.share().multiply(length.apply(period)))
                .divide(Exact.sum(periods, length), PresenceCheck.DECIMALS, RoundingMode.HALF_UP);
    }
}
