package org.kvant.reward;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Obligation;
import org.kvant.program.Participant;
import org.kvant.replay.FirmDay;
import org.kvant.replay.Measurement;
import org.kvant.replay.ParticipantDay;

/** Lays a date's stored measurements against its obligations as they now stand. */
final class Units {
    private record Key(String instrument, int quantum, int expiry) {}

    private Units() {}

    static List<Unit> of(
            Participant participant, List<Obligation> obligations, @Nullable FirmDay firmDay, Horizon horizon) {
        Optional<ParticipantDay> day = current(participant, firmDay);
        Map<String, Measurement> byBasis = new HashMap<>();
        day.ifPresent(
                found -> found.measurements().forEach(measurement -> byBasis.put(measurement.basis(), measurement)));
        boolean reported = day.map(ParticipantDay::reported).orElse(false);

        Map<Key, List<Outcome>> grouped = new LinkedHashMap<>();
        for (Obligation obligation : obligations) {
            Measurement measurement = byBasis.get(obligation.basis());
            LocalDate date = obligation.date();
            Outcome outcome;
            if (!horizon.sees(date)) {
                outcome = new Outcome(obligation, Status.UPCOMING, null);
            } else if (obligation.known().isEmpty() || (firmDay != null && measurement == null)) {
                outcome = new Outcome(obligation, Status.NOT_MEASURABLE, null);
            } else if (day.filter(found -> reported && horizon.awaits(obligation, found.reachNanos()))
                    .isPresent()) {
                outcome = new Outcome(obligation, Status.AWAITED, null);
            } else {
                outcome = Outcome.of(obligation, measurement, reported, horizon);
            }
            Key key = new Key(
                    obligation.instrument(),
                    obligation.quantum(),
                    obligation.row().expiry());
            grouped.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(outcome);
        }
        return grouped.values().stream()
                .map(outcomes -> Unit.of(List.copyOf(outcomes)))
                .toList();
    }

    /** Measurements taken before the participant's accounts changed no longer speak for it. */
    static Optional<ParticipantDay> current(Participant participant, @Nullable FirmDay firmDay) {
        return Optional.ofNullable(firmDay)
                .flatMap(day -> day.of(participant.id()))
                .filter(day -> day.accounts().equals(participant.accounts()));
    }
}
