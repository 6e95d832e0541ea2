package org.kvant.service.desk;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.reward.Outcome;
import org.kvant.reward.Unit;
import org.kvant.reward.projection.Forecast;

/**
 * A firm's month in brief.
 *
 * @param concerns the largest expected loss first
 * @param places the best paid first
 * @param misses the latest first, leaving out dates with no report
 */
public record MonthSummary(
        List<ProgramLine> programs, List<Concern> concerns, List<OwnRanking> places, List<Miss> misses) {
    /**
     * One participant.
     *
     * @param known the obligations decided so far, a ladder counting as one
     * @param complete false if some obligation is not measurable
     */
    public record ProgramLine(
            ParticipantLabel participantLabel,
            Forecast.Range reward,
            int met,
            int known,
            List<Threat> threats,
            boolean reported,
            boolean complete) {}

    public record Miss(String participant, Unit unit) {
        /** Of a ladder, the strike that failed it; if none did, its mean fell short. */
        private Optional<Outcome> failedStrike() {
            return unit.outcomes().stream()
                    .filter(outcome -> outcome.status().isMiss())
                    .min(Comparator.comparingLong(Outcome::presentNanos));
        }

        public @Nullable BigDecimal presence() {
            return failedStrike().map(UnitFigures::presence).orElse(UnitFigures.presence(unit));
        }

        public BigDecimal required() {
            return failedStrike()
                    .map(outcome -> UnitFigures.required(outcome.obligation()))
                    .orElse(UnitFigures.required(unit));
        }
    }

    public ProgramLine program(String participant) {
        return programs.stream()
                .filter(line -> line.participantLabel().id().equals(participant))
                .findFirst()
                .orElseThrow();
    }

    public Forecast.Range total() {
        return programs.stream()
                .map(ProgramLine::reward)
                .reduce(Forecast.Range::plus)
                .orElseThrow();
    }

    public int met() {
        return programs.stream().mapToInt(ProgramLine::met).sum();
    }

    public int known() {
        return programs.stream().mapToInt(ProgramLine::known).sum();
    }

    /** How many are lost, or else at risk. */
    public int instruments(boolean lost) {
        return programs.stream()
                .mapToInt(line -> Threat.instruments(line.threats(), lost).size())
                .sum();
    }
}
