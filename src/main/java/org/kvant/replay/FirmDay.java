package org.kvant.replay;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** All that is kept of a firm's date. Its size depends on the obligations, not on the number of events. */
public record FirmDay(String firm, LocalDate date, List<ParticipantDay> participants, List<Warning> warnings) {
    public Optional<ParticipantDay> of(String participant) {
        return participants.stream()
                .filter(day -> day.participant().equals(participant))
                .findFirst();
    }
}
