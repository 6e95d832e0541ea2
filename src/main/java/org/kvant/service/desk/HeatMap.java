package org.kvant.service.desk;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Hours;
import org.kvant.program.Instrument;
import org.kvant.program.Row;
import org.kvant.reward.MissCounter;
import org.kvant.text.Message;

/**
 * One quantum of a participant's month, by instrument and date. Each row has a spot for each of the dates.
 *
 * @param missedSpots how many cells show a miss; one in which two expiries were missed holds two of the misses
 * @param hours absent where the instruments differ in them
 * @param ladders the strikes behind each row that is a ladder
 */
public record HeatMap(
        int quantum,
        @Nullable Hours hours,
        Mark worst,
        int misses,
        int missedSpots,
        List<Mark> legend,
        List<LocalDate> dates,
        List<Line> lines,
        List<Ladder> ladders) {
    /**
     * An instrument, each date showing its worst expiry. A ladder has a line for each expiry.
     *
     * @param expiry given for a ladder alone
     * @param required one share, or several where expiries or versions differ
     * @param counter the one nearest to its allowance
     */
    public record Line(
            Instrument instrument,
            @Nullable Integer expiry,
            List<BigDecimal> required,
            @Nullable MissCounter counter,
            @Nullable Message whyLost,
            int misses,
            List<Spot> spots) {}

    public record Ladder(Instrument instrument, int expiry, List<Rung> rungs) {}

    public record Rung(Row.Strike strike, BigDecimal required, List<Spot> spots) {}

    /**
     * One date of a row.
     *
     * @param mark absent if nothing is obliged
     * @param percent the presence, cut to a whole number; empty if it is unknown
     * @param rung counted from 1 within a ladder, else 0
     */
    public record Spot(@Nullable Mark mark, String percent, int expiry, int rung) {
        static final Spot NOT_OBLIGED = new Spot(null, "", 0, 0);

        boolean isMiss() {
            return mark == Mark.MISSED || mark == Mark.NO_REPORT;
        }
    }
}
