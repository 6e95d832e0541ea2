package org.kvant.service.overview;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kvant.replay.FirmDay;
import org.kvant.replay.ParticipantDay;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.MissCounter;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.QuorumMonth;
import org.kvant.reward.Status;
import org.kvant.text.Message;

/** Where one participant stands with its reports and its allowances. */
record ParticipantStatus(Set<LocalDate> unreported, boolean measurable, List<Message> lost, List<Message> atRisk) {
    /** With this many harmless misses left or fewer, and enough dates still open to use them up. */
    private static final int FEW_LEFT = 1;

    /** Whether a date has a report is told from the stored day: an obligation that is not measurable does not say. */
    static ParticipantStatus of(ParticipantMonth month, Map<LocalDate, FirmDay> days, LocalDate today) {
        Set<LocalDate> unreported = new HashSet<>(month.datesWith(status -> status != Status.UPCOMING));
        unreported.removeIf(date -> !date.isBefore(today)
                || Optional.ofNullable(days.get(date))
                        .flatMap(day -> day.of(month.id()))
                        .filter(ParticipantDay::reported)
                        .isPresent());
        List<Message> lost = new ArrayList<>();
        List<Message> atRisk = new ArrayList<>();
        QuorumMonth quorum = month.quorum();
        Message whole = Message.of("overview.subject", month.program().name());
        if (quorum != null && quorum.left() < 0) {
            lost.add(whole);
        } else {
            if (quorum != null && isClose(quorum)) {
                atRisk.add(whole);
            }
            for (InstrumentMonth instrument : month.instruments()) {
                List<MissCounter> counters = month.countersOver(instrument);
                if (counters.stream().anyMatch(MissCounter::exceeded)) {
                    lost.add(Message.of("overview.subject", instrument.code()));
                } else if (counters.stream()
                        .anyMatch(counter -> counter.used() > 0 && isClose(counter.left(), counter.datesOpen()))) {
                    atRisk.add(Message.of("overview.subject", instrument.code()));
                }
            }
        }
        return new ParticipantStatus(
                unreported,
                month.instruments().stream().noneMatch(instrument -> instrument.has(Status.NOT_MEASURABLE)),
                lost,
                atRisk);
    }

    private static boolean isClose(QuorumMonth quorum) {
        List<Status> days =
                quorum.days().values().stream().map(QuorumMonth.Day::status).toList();
        return days.stream().anyMatch(Status::isMiss)
                && isClose(quorum.left(), days.stream().filter(Status::isOpen).count());
    }

    private static boolean isClose(int missesLeft, long datesOpen) {
        return missesLeft <= FEW_LEFT && datesOpen > missesLeft;
    }
}
