package org.kvant.service.desk;

import java.util.List;
import org.kvant.reward.ParticipantMonth;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;

/** One of a firm's participants, named by its program, and by its id too where the firm has several in that program. */
public record ParticipantLabel(String id, Message name) {

    static ParticipantLabel of(ParticipantMonth month, List<ParticipantMonth> own) {
        long namesakes = own.stream()
                .filter(other -> other.program().id().equals(month.program().id()))
                .count();
        Bilingual program = month.program().name();
        return new ParticipantLabel(
                month.id(),
                namesakes == 1
                        ? Message.of("desk.seat", program)
                        : Message.of("desk.seat-of-several", program, month.id()));
    }
}
