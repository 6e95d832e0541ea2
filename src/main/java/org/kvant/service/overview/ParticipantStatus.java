package org.kvant.service.overview;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kvant.replay.FirmDay;
import org.kvant.replay.ParticipantDay;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.Status;
import org.kvant.reward.projection.Forecast;
import org.kvant.service.desk.Threat;

/** Where one participant stands with its reports and its allowances. */
record ParticipantStatus(Set<LocalDate> unreported, boolean measurable, List<Threat> threats) {

    /** Whether a date has a report is told from the stored day: an obligation that is not measurable does not say. */
    static ParticipantStatus of(
            ParticipantMonth month, Map<LocalDate, FirmDay> days, LocalDate today, @Nullable Forecast forecast) {
        Set<LocalDate> unreported = new HashSet<>(month.datesWith(status -> status != Status.UPCOMING));
        unreported.removeIf(date -> !date.isBefore(today)
                || Optional.ofNullable(days.get(date))
                        .flatMap(day -> day.of(month.id()))
                        .filter(ParticipantDay::reported)
                        .isPresent());
        return new ParticipantStatus(
                unreported,
                month.instruments().stream().noneMatch(instrument -> instrument.has(Status.NOT_MEASURABLE)),
                Threat.of(month, forecast));
    }
}
