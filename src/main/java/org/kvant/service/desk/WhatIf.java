package org.kvant.service.desk;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kvant.program.Component;
import org.kvant.reward.Exact;
import org.kvant.reward.Unit;
import org.kvant.reward.projection.Forecast;

/** An instrument's month as it was, beside the same orders made tighter or larger. */
public record WhatIf(Side actual, Side changed) {
    /**
     * One of the two months.
     *
     * @param units those with a report, in the same order on both sides
     * @param lines what the instrument has earned, by component
     * @param program the participant's whole reward, for one instrument can take others with it
     */
    public record Side(
            List<Unit> units,
            int misses,
            boolean lost,
            Map<Component, BigDecimal> lines,
            List<OwnRanking> rankings,
            Forecast.Range program) {
        public BigDecimal meanPresence() {
            return Exact.sum(units, unit -> unit.knownScore().presence())
                    .divide(BigDecimal.valueOf(units.size()), RoundingMode.DOWN);
        }

        public long fullScores() {
            return units.stream().filter(unit -> unit.knownScore().isFull()).count();
        }
    }

    public record Change(Unit actual, Unit changed) {}

    /** The units whose presence would differ. */
    public List<Change> changes() {
        return IntStream.range(0, actual.units().size())
                .mapToObj(index ->
                        new Change(actual.units().get(index), changed.units().get(index)))
                .filter(change ->
                        !change.actual().knownScore().equals(change.changed().knownScore()))
                .toList();
    }
}
