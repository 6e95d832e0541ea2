package org.kvant.service.desk;

import java.math.BigDecimal;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Instrument;
import org.kvant.program.Payment;
import org.kvant.reward.Rating;
import org.kvant.text.Message;

/**
 * A participant's own place in one instrument. Of the others it tells only how many they are and how near.
 *
 * @param league absent for a place by mean presence, which pays nothing
 * @param place absent without a report or a rating, or once the instrument is lost
 * @param score the rating or the mean presence; absent without a report
 * @param behind how far the next better place is; {@code ahead} is the lead over the next worse
 */
public record OwnRanking(
        String participant,
        Instrument instrument,
        Payment.@Nullable League league,
        Field field,
        @Nullable Integer place,
        @Nullable BigDecimal score,
        @Nullable Rating rating,
        @Nullable BigDecimal behind,
        @Nullable BigDecimal ahead) {
    /** Those obliged on one date, those of them who have reported it, and those who hold a place. */
    public record Field(int obliged, int reported, int placed) {}

    OwnRanking with(Field counted) {
        return new OwnRanking(participant, instrument, league, counted, place, score, rating, behind, ahead);
    }

    /** Empty for a place by mean presence. */
    public String leagueId() {
        return league == null ? "" : league.id();
    }

    public Message leagueName() {
        return league == null ? Message.of("desk.by-presence") : Message.of("desk.seat", league.name());
    }

    /** Absent where places carry no prize, or nothing is reported. */
    public @Nullable BigDecimal prize() {
        if (league == null || score == null) {
            return null;
        }
        return place == null ? BigDecimal.ZERO : league.prizeFor(place);
    }

    /** What the next better place would add. */
    public @Nullable BigDecimal gain() {
        return league == null || place == null || place == 1
                ? null
                : league.prizeFor(place - 1).subtract(league.prizeFor(place));
    }

    /** One of the rating's three terms. */
    public @Nullable BigDecimal term(ToDoubleFunction<Rating> term) {
        return rating == null ? null : Rating.rounded(term.applyAsDouble(rating));
    }
}
