package org.kvant.service.desk;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.MonthResult;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.Status;
import org.kvant.service.NotFound;
import org.kvant.service.result.MonthView;

/** One firm's month, opened for someone who may see it. Only this package can reach the other firms through it. */
public final class Desk {
    private final MonthView view;
    private final DeskHeader header;
    private final List<ParticipantMonth> own;
    private final @Nullable ParticipantMonth chosen;

    Desk(MonthView view, DeskHeader header, List<ParticipantMonth> own, @Nullable ParticipantMonth chosen) {
        this.view = view;
        this.header = header;
        this.own = own;
        this.chosen = chosen;
    }

    public DeskHeader header() {
        return header;
    }

    /** The participant asked for, or the one with the most instruments. Not found if the firm has no obligation in the month. */
    public ParticipantMonth chosen() {
        if (chosen == null) {
            throw new NotFound();
        }
        return chosen;
    }

    /** Of the chosen participant. */
    public InstrumentMonth instrument(String code) {
        return chosen().instrument(code).orElseThrow(NotFound::new);
    }

    List<ParticipantMonth> own() {
        return own;
    }

    MonthView view() {
        return view;
    }

    MonthResult result() {
        return view.result();
    }

    String firm() {
        return header.firm().id();
    }

    /** The dates on which the chosen participant has been obliged so far. */
    List<LocalDate> datesSoFar() {
        return chosen().datesWith(status -> status != Status.UPCOMING);
    }

    /** The chosen participant's instruments that are lost or at risk. */
    public List<String> threatened() {
        return Threat.of(chosen(), view.forecast(chosen())).stream()
                .flatMap(threat -> threat.falling().stream())
                .toList();
    }
}
