package org.kvant.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kvant.demo.MadeUpExchange;
import org.kvant.demo.MadeUpFirm;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Exchange;
import org.kvant.replay.Cause;
import org.kvant.replay.SoFar;
import org.kvant.testing.MadeUp;

/** Options at 55% a strike and 60% for their mean, and Good Morning with its volumes and its quorum of 22. */
class UnitStandingTest {
    private static final LocalDate DATE = MadeUp.june(23);
    private static final long MINUTE = 60 * MoscowTime.SECOND_NANOS;
    private static final Exchange EXCHANGE =
            new MadeUpExchange(7, MadeUpFirm.ALL.subList(0, 1), MadeUp.JUNE, DATE).exchange();

    @Test
    void aLadderHasTheTimeInHandOfItsWorstStrikeOrOfItsMean() {
        List<SoFar> ladder = of("usdrub-options").subList(0, 14);
        long length = ladder.get(0).obligation().hours().nanos();
        long half = ladder.get(0).obligation().startNanos() + length / 2;
        UnitStanding oneWeak = ladder(ladder, half, strike -> strike == 3 ? length / 10 : length / 2);
        UnitStanding allThin = ladder(ladder, half, strike -> length * 8 / 100);
        UnitStanding oneLost = ladder(ladder, half, strike -> strike == 3 ? 0 : length / 2);

        assertThat(oneWeak.slackNanos()).isEqualTo(length * 5 / 100);
        assertThat(oneWeak.state()).isEqualTo(State.QUOTING);
        assertThat(allThin.rungs()).allMatch(strike -> strike.state() == State.QUOTING);
        assertThat(allThin.state()).isEqualTo(State.LOST);
        assertThat(oneLost.state()).isEqualTo(State.LOST);
        assertThat(ladder(ladder, half, strike -> length / 2).toFullScoreNanos())
                .hasValue(length * 35 / 100);
        assertThat(ladder(ladder, half + length / 4, strike -> length * 56 / 100)
                        .state())
                .isEqualTo(State.QUOTING);
        assertThat(ladder(ladder, half + length / 4, strike -> length * 60 / 100)
                        .state())
                .isEqualTo(State.SECURED);
    }

    @Test
    void volumeSecuresAShareAndTheDateNeedsHalfOfThem() {
        assertThat(morning("07:31", 22).state()).isEqualTo(State.SECURED);
        assertThat(morning("07:20", 0))
                .extracting(
                        QuorumStanding::state,
                        QuorumStanding::onCourse,
                        QuorumStanding::byVolume,
                        QuorumStanding::needed)
                .containsExactly(State.NOT_QUOTING, 0, 43, 22);
        assertThat(morning("07:31", 21).state()).isEqualTo(State.LOST);
    }

    /** Nothing is quoted, and so many shares have traded enough. */
    private static QuorumStanding morning(String time, int traded) {
        long moment = MoscowTime.nanos(DATE.atTime(LocalTime.parse(time)));
        List<SoFar> all = of("good-morning");
        List<String> shares = all.stream()
                .map(each -> each.obligation().instrument())
                .distinct()
                .limit(traded)
                .toList();
        List<Standing> standings = all.stream()
                .map(each -> new SoFar(
                        each.participant(),
                        each.obligation(),
                        0,
                        0,
                        Cause.NO_QUOTES,
                        moment - MINUTE,
                        shares.contains(each.obligation().instrument()) ? Long.MAX_VALUE : 0))
                .map(soFar -> Standing.of(soFar, moment, moment))
                .toList();
        return QuorumStanding.of(UnitStanding.of(standings)).get(0);
    }

    private static UnitStanding ladder(List<SoFar> strikes, long moment, IntToLongFunction present) {
        List<UnitStanding> units = UnitStanding.of(IntStream.range(0, strikes.size())
                .mapToObj(at -> new SoFar(
                        strikes.get(at).participant(),
                        strikes.get(at).obligation(),
                        present.applyAsLong(at),
                        0,
                        null,
                        moment,
                        0))
                .map(soFar -> Standing.of(soFar, moment, moment))
                .toList());
        assertThat(units).hasSize(1);
        return units.get(0);
    }

    private static List<SoFar> of(String program) {
        return SoFar.nothing(EXCHANGE.duties("alder", DATE)).stream()
                .filter(each -> each.participant().program().equals(program))
                .toList();
    }
}
