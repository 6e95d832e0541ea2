package org.kvant.service.desk;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kvant.store.access.Firm;
import org.kvant.text.Message;

/**
 * What every page of a desk says of itself.
 *
 * @param measuredAt absent if the firm has no report in the month
 * @param participants the firm's participants that have an obligation in the month
 * @param differs whether the exchange's files override some of the firm's own
 * @param provisional whether any of the month's sessions is only assumed
 */
public record DeskHeader(
        Firm firm,
        YearMonth month,
        Stage stage,
        LocalDate today,
        @Nullable Instant measuredAt,
        List<ParticipantLabel> participants,
        List<Caveat> caveats,
        boolean differs,
        boolean provisional) {
    public enum Stage {
        RUNNING,
        OVER,
        CLOSED;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }

        public Message label() {
            return Message.of("desk.stage." + code());
        }
    }

    public boolean running() {
        return stage == Stage.RUNNING;
    }

    public boolean closed() {
        return stage == Stage.CLOSED;
    }

    public ParticipantLabel participantLabel(String participant) {
        return participants.stream()
                .filter(participantLabel -> participantLabel.id().equals(participant))
                .findFirst()
                .orElseThrow();
    }
}
