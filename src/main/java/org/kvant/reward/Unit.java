package org.kvant.reward;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.obligation.Excuse;
import org.kvant.obligation.Obligation;
import org.kvant.program.Presence;
import org.kvant.program.Program;
import org.kvant.program.Row;
import org.kvant.replay.Cause;
import org.kvant.replay.Trading;

/**
 * What is scored and missed as one: an instrument's expiry in one quantum of a date. That is a single obligation,
 * or all the strikes of a ladder.
 *
 * @param score absent unless the status is known
 */
public record Unit(
        List<Outcome> outcomes, Status status, @Nullable Score score) {
    static Unit of(List<Outcome> outcomes) {
        Row row = outcomes.get(0).obligation().row();
        long present = 0;
        long required = 0;
        long total = 0;
        Status worst = Status.MET;
        for (Outcome outcome : outcomes) {
            present += outcome.presentNanos();
            required += outcome.obligation().requiredNanos();
            total += outcome.obligation().hours().nanos();
            // One failed strike decides the ladder, even if another cannot be measured.
            if (outcome.status() != Status.MET && (worst == Status.MET || worst == Status.NOT_MEASURABLE)) {
                worst = outcome.status();
            }
        }
        if (!worst.isKnown()) {
            return new Unit(outcomes, worst, null);
        }
        boolean held = row.strike() == null || worst == Status.MET;
        Presence rule = row.presence();
        boolean thin = rule.ladderMin() != null && present < new Presence.Share(rule.ladderMin()).nanosOf(total);
        Score score = Score.of(rule, present, required, total, held);
        Long sufficient = row.sufficientVolume();
        if (rule.volumeScore() != null
                && sufficient != null
                && worst == Status.MET
                && outcomes.stream().allMatch(outcome -> outcome.trading().volumeSinceOpen() >= sufficient)) {
            score = score.withVolume(rule.volumeScore());
        }
        return new Unit(outcomes, thin && worst == Status.MET ? Status.MISSED : worst, score);
    }

    Unit excused() {
        return status.isMiss() ? new Unit(outcomes, Status.EXCUSED, score) : this;
    }

    /** As it looked from an earlier point of the running month. */
    Unit asOf(Horizon horizon) {
        boolean upcoming = !horizon.sees(date());
        if (upcoming ? status == Status.UPCOMING : status != Status.NO_REPORT) {
            return this;
        }
        Status open = upcoming ? Status.UPCOMING : Status.AWAITED;
        Outcome[] unknown = new Outcome[outcomes.size()];
        Arrays.setAll(unknown, at -> new Outcome(outcomes.get(at).obligation(), open, null));
        return new Unit(List.of(unknown), open, null);
    }

    public Excuse excuseFor(String participant) {
        return new Excuse(participant, date(), instrument(), quantum(), expiry());
    }

    /** As if it had earned a full score with the same trades. */
    Unit perfect() {
        return score == null ? this : new Unit(outcomes, Status.MET, score.perfect());
    }

    public Score knownScore() {
        return Objects.requireNonNull(score);
    }

    public Obligation first() {
        return outcomes.get(0).obligation();
    }

    public Row row() {
        return first().row();
    }

    /** The version in force on the date, whose rates score it. */
    public Program program() {
        return first().program();
    }

    public LocalDate date() {
        return first().date();
    }

    public String instrument() {
        return first().instrument();
    }

    public int quantum() {
        return first().quantum();
    }

    public int expiry() {
        return row().expiry();
    }

    public boolean isLadder() {
        return row().strike() != null;
    }

    /** The contract's code, or for a ladder the instrument's with the expiry number. */
    public String label() {
        String numbered = instrument() + " #" + expiry();
        return isLadder() ? numbered : first().contract().map(Contract::code).orElse(numbered);
    }

    public Trading trading() {
        return outcomes.stream().map(Outcome::trading).reduce(Trading::plus).orElseThrow();
    }

    public long lostNanos(Cause cause) {
        return outcomes.stream()
                .map(Outcome::measurement)
                .filter(Objects::nonNull)
                .mapToLong(measurement -> measurement.lost().nanos(cause))
                .sum();
    }
}
