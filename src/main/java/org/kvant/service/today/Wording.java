package org.kvant.service.today;

import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.kvant.live.Standing;
import org.kvant.live.State;
import org.kvant.live.UnitStanding;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Terms;
import org.kvant.text.Message;

/** The words that the Today page and the notifications share. */
public final class Wording {
    private Wording() {}

    /** Cut to whole seconds, and to minutes from an hour on. */
    public static Message span(long nanos) {
        Duration span = Duration.ofNanos(Math.max(0, nanos));
        if (span.toHours() > 0) {
            return Message.of("today.hours", span.toHours(), span.toMinutesPart());
        }
        return span.toMinutes() > 0
                ? Message.of("today.minutes", span.toMinutes(), span.toSecondsPart())
                : Message.of("today.seconds", span.toSeconds());
    }

    public static String time(long nanos) {
        return DateTimeFormatter.ISO_LOCAL_TIME.format(
                MoscowTime.dateTime(nanos).withNano(0));
    }

    /** Why it is not known to be quoting. Empty if it is. */
    public static Optional<Message> trouble(UnitStanding unit) {
        for (Standing rung : unit.rungs()) {
            if (rung.obligation().terms() instanceof Terms.Unknown unknown) {
                return Optional.of(unknown.why());
            }
        }
        if (unit.isSilent()) {
            long reach = unit.rungs().get(0).reachNanos();
            return Optional.of(
                    reach <= MoscowTime.startOf(unit.first().date())
                            ? Message.of("today.no-rows-today")
                            : Message.of("today.data-until", time(reach)));
        }
        return unit.absent().stream().findFirst().map(longest -> {
            Message cause = Message.of(
                    "today.cause",
                    Objects.requireNonNull(longest.soFar().cause()).label(),
                    span(unit.unchangedNanos()));
            return unit.isLadder()
                    ? Message.of(
                            "today.of-strikes",
                            unit.absent().size(),
                            unit.rungs().size(),
                            cause)
                    : cause;
        });
    }

    /** Empty where there is no score, or nothing is known. */
    public static Optional<Message> toFullScore(UnitStanding unit) {
        OptionalLong toGo = unit.toFullScoreNanos();
        if (toGo.isEmpty() || unit.state() == State.LOST || unit.state() == State.NO_DATA) {
            return Optional.empty();
        }
        if (toGo.getAsLong() == 0) {
            return Optional.of(Message.of("today.full-reached"));
        }
        return Optional.of(
                toGo.getAsLong() > unit.leftNanos()
                        ? Message.of("today.full-gone")
                        : Message.of("today.full-in", span(toGo.getAsLong())));
    }
}
