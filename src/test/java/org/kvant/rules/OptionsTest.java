package org.kvant.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.TRADING_DATES;
import static org.kvant.testing.MadeUp.june;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kvant.testing.Evaluated;
import org.kvant.testing.MadeUp;

/** Every premium is 1,000 unless a test says otherwise, so each limit is its floor. The quantum is 530 minutes. */
class OptionsTest {
    private static final String JULY = "2026-07-16";
    private static final String AUGUST = "2026-08-20";

    @TempDir
    Path scratch;

    private static MadeUp market(String future, String... expiries) {
        MadeUp exchange = new MadeUp().future("Si-12.26", "Si", "2026-12-17", "1", future);
        for (String expiry : expiries) {
            for (int strike = 76_000; strike <= 84_500; strike += 500) {
                for (String kind : List.of("call", "put")) {
                    exchange.contract("%s,Si,%s,%s,1,%d,Si-12.26"
                                    .formatted(code(expiry, kind, strike), kind, expiry, strike))
                            .price(code(expiry, kind, strike), "1000");
                }
            }
        }
        return exchange;
    }

    private static String code(String expiry, String kind, int strike) {
        return "Si" + expiry + kind + strike;
    }

    private static MadeUp oneDay(MadeUp market, String instrument) {
        return market.participant("alder-1,alder,usdrub-options,ALDER," + instrument + ",,2026-06-02,2026-06-02,");
    }

    private static void ladder(MadeUp exchange, String expiry, LocalDate date, String firstUntil, String restUntil) {
        for (int rung = 0; rung < 7; rung++) {
            exchange.quote(
                            "alder",
                            code(expiry, "call", 80_000 + 500 * rung),
                            date,
                            "10:00",
                            rung == 0 ? firstUntil : restUntil,
                            "990",
                            "1010",
                            25)
                    .quote(
                            "alder",
                            code(expiry, "put", 80_000 - 500 * rung),
                            date,
                            "10:00",
                            restUntil,
                            "990",
                            "1010",
                            25);
        }
    }

    @ParameterizedTest
    @CsvSource({"80249, 80000", "80250, 80500"})
    void theCentralStrikeIsRoundedHalfUp(String future, int central) {
        Evaluated result = Evaluated.of(oneDay(market(future, JULY, AUGUST), "Si-monthly"), scratch);

        assertThat(result.contracts("alder", june(2), 1))
                .hasSize(28)
                .contains(code(JULY, "call", central + 3000), code(JULY, "put", central - 3000))
                .doesNotContain(code(JULY, "call", central - 500), code(JULY, "put", central + 500));
    }

    @ParameterizedTest
    @CsvSource({"2026-07-16, true", "2026-07-13, true", "2026-07-12, false", "2026-07-17, false", "2026-07-09, false"})
    void aSeriesEndsOnTheThirdThursdayOrUpToThreeDaysBefore(String expiry, boolean obliged) {
        Evaluated result = Evaluated.of(oneDay(market("80000", expiry, AUGUST, "2026-10-15"), "Si-monthly"), scratch);

        assertThat(result.contracts("alder", june(2), 1).contains(code(expiry, "call", 80_000)))
                .isEqualTo(obliged);
    }

    /** The limit before rounding is a x difference x sqrt(days / 365); the days are 44, 79, 16 and 107. */
    @ParameterizedTest
    @CsvSource({
        "Si-monthly,   2026-07-16, 80000, 10, 35", "Si-monthly,   2026-07-16, 80000, 11, 38",
        "Si-monthly,   2026-07-16, 81500,  5, 20", "Si-monthly,   2026-07-16, 81500,  6, 21",
        "Si-monthly,   2026-08-20, 81000,  8, 45", "Si-monthly,   2026-08-20, 81000,  9, 46",
        "Si-monthly,   2026-08-20, 83000,  4, 25", "Si-monthly,   2026-08-20, 83000,  5, 26",
        "Si-quarterly, 2026-06-18, 80000, 27, 35", "Si-quarterly, 2026-06-18, 80000, 29, 36",
        "Si-quarterly, 2026-06-18, 82000, 15, 20", "Si-quarterly, 2026-06-18, 82000, 17, 21",
        "Si-quarterly, 2026-09-17, 80500, 18, 45", "Si-quarterly, 2026-09-17, 80500, 19, 46",
        "Si-quarterly, 2026-09-17, 82500, 10, 25", "Si-quarterly, 2026-09-17, 82500, 11, 27"
    })
    void theLimitIsTheSlopeOrItsFloor(String instrument, String expiry, int strike, int difference, String limit) {
        MadeUp market = instrument.equals("Si-monthly")
                ? market("80000", JULY, AUGUST)
                : market("80000", "2026-06-18", "2026-09-17");
        market.price(code(expiry, "call", strike + 500), june(1), Integer.toString(1000 + difference), "");

        var row = Evaluated.of(oneDay(market, instrument), scratch)
                .obligation("alder", june(2), 1, code(expiry, "call", strike));

        assertThat(row.getField("spread_limit")).isEqualTo(limit);
    }

    /** August earns 80,000 throughout, and the fixed sum is the mean of the two expiries. */
    @ParameterizedTest
    @CsvSource({
        "18:50,    18:50,    80000.00, 50.00",
        "14:51:30, 18:50,    80000.00, 50.00",
        "14:51:29, 18:50,    40000.00, 0.00",
        "17:30:30, 17:30:30, 80000.00, 50.00",
        "16:11,    16:11,    60000.00, 25.00",
        "16:10:59, 16:10:59, 40000.00, 0.00"
    })
    void aLadderEarnsByItsMeanIfEveryStrikeHolds(String firstUntil, String restUntil, String fixed, String rebate) {
        MadeUp exchange = oneDay(market("80000", JULY, AUGUST), "Si-monthly")
                .active("alder", code(JULY, "put", 79_000), june(2), "11:00", 1, "100");
        ladder(exchange, JULY, june(2), firstUntil, restUntil);
        ladder(exchange, AUGUST, june(2), "18:50", "18:50");

        Evaluated result = Evaluated.of(exchange, scratch);

        assertThat(result.reward("alder", "Si-monthly", "fixed")).isEqualTo(fixed);
        assertThat(result.reward("alder", "Si-monthly", "rebate")).isEqualTo(rebate);
    }

    /** 60% of the quantum ends at 15:18. A thin day earns nothing either way; 35 of 42 full ones earn 66,666.67. */
    @ParameterizedTest
    @CsvSource({"7, 15:17:59, 66666.67", "8, 15:17:59, 0.00", "8, 15:18, 64761.90"})
    void aMeanBelow60PerCentIsAMissAndSevenAreAllowed(int thinDays, String until, String fixed) {
        MadeUp exchange = market("80000", JULY, AUGUST).enrol("alder", "usdrub-options", "Si-monthly", "");
        for (LocalDate date : TRADING_DATES) {
            String july = TRADING_DATES.indexOf(date) < thinDays ? until : "18:50";
            ladder(exchange, JULY, date, july, july);
            ladder(exchange, AUGUST, date, "18:50", "18:50");
        }

        assertThat(Evaluated.of(exchange, scratch).reward("alder", "Si-monthly", "fixed"))
                .isEqualTo(fixed);
    }

    @Test
    void aMissingNeighboursPriceIsNamed() {
        MadeUp exchange =
                oneDay(market("80000", JULY, AUGUST), "Si-monthly").withoutPrice(code(JULY, "call", 83_500), june(1));

        assertThat(Evaluated.of(exchange, scratch).err())
                .contains("1 obligation is not measurable: no settlement price of Si2026-07-16call83500");
    }
}
