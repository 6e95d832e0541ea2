package org.kvant.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.TRADING_DATES;
import static org.kvant.testing.MadeUp.WEEKEND_DATES;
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

/** MAGN at 10,000: a limit of 50 and a size of 50 on weekdays, for 70% to 90% of nine hours. */
class ShareFuturesTest {
    private static final String FUTURE = "MAGN-9.26";

    @TempDir
    Path scratch;

    private static MadeUp market() {
        return new MadeUp().future(FUTURE, "MAGN", "2026-09-17", "1", "10000");
    }

    private static MadeUp oneDay(String... firms) {
        MadeUp exchange = market();
        for (String firm : firms) {
            exchange.participant("%s-1,%s,share-futures,%s,MAGN,1,2026-06-02,2026-06-02,".formatted(firm, firm, firm));
        }
        return exchange;
    }

    @ParameterizedTest
    @CsvSource({
        "10050, 50, 19:00:00,           32400.000,       true",
        "10051, 50, 19:00:00,           0.000,           false",
        "10050, 49, 19:00:00,           0.000,           false",
        "10050, 50, 16:18:00,           22680.000,       true",
        "10050, 50, 16:17:59.999999999, 22679.999999999, false"
    })
    void aQuoteCountsUpToItsLimitsExactly(String ask, int size, String until, String seconds, String met) {
        MadeUp exchange = oneDay("alder").quote("alder", FUTURE, june(2), "09:00", until, "10000", ask, size);

        var row = Evaluated.of(exchange, scratch).obligation("alder", june(2), 1, FUTURE);

        assertThat(List.of(row.getField("presence_seconds"), row.getField("met")))
                .containsExactly(seconds, met);
    }

    /** At 80% the score is a half to the fifth, so 0.25 x 1000 x 1.03125 = 257.8125. */
    @ParameterizedTest
    @CsvSource({"16:17, 0.00", "16:18, 250.00", "17:12, 257.81", "18:06, 500.00", "19:00, 500.00"})
    void theRebateFollowsTheScore(String until, String rebate) {
        MadeUp exchange = oneDay("alder")
                .quote("alder", FUTURE, june(2), "10:00", until, "9990", "10010", 50)
                .active("alder", FUTURE, june(2), "10:00", 1, "1000")
                .active("alder", FUTURE, june(2), "19:00", 1, "777")
                .passive("alder", FUTURE, june(2), "12:00", 1, "555");

        assertThat(Evaluated.of(exchange, scratch).reward("alder", "MAGN", "rebate"))
                .isEqualTo(rebate);
    }

    @Test
    void halfAKopeckIsRoundedUpOncePerLine() {
        MadeUp exchange = oneDay("alder").quote("alder", FUTURE, june(2), "10:00", "19:00", "9990", "10010", 50);
        for (int trade = 0; trade < 3; trade++) {
            exchange.active("alder", FUTURE, june(2), "12:00", 1, "0.01");
        }

        assertThat(Evaluated.of(exchange, scratch).reward("alder", "MAGN", "rebate"))
                .isEqualTo("0.02");
    }

    @ParameterizedTest
    @CsvSource({"5, 2, 45000.00", "6, 0, 0.00", "0, 3, 0.00"})
    void oneMissPastEitherAllowanceLosesEveryQuantum(int weekdayMisses, int weekendMisses, String prize) {
        MadeUp exchange = market().enrol("alder", "share-futures", "MAGN", "1 4");
        for (List<LocalDate> dates : List.of(
                TRADING_DATES.subList(weekdayMisses, TRADING_DATES.size()),
                WEEKEND_DATES.subList(weekendMisses, WEEKEND_DATES.size()))) {
            dates.forEach(date -> exchange.quote("alder", FUTURE, date, "10:00", "23:50", "9990", "10010", 50));
        }

        assertThat(Evaluated.of(exchange, scratch).reward("alder", "MAGN", "prize"))
                .isEqualTo(prize);
    }

    @Test
    void theSecondExpiryIsObligedWithFewerThanFiveTradingDaysLeft() {
        Evaluated result = Evaluated.of(MadeUp.twoFirmsThrough(june(30)), scratch);

        // 12 June has only a weekend session, so the 11th is followed by the 15th to the 18th.
        assertThat(result.contracts("alder", june(10), 1)).containsExactly("MAGN-6.26");
        assertThat(result.contracts("alder", june(11), 1)).containsExactly("MAGN-6.26", "MAGN-9.26");
        assertThat(result.contracts("alder", june(18), 1)).containsExactly("MAGN-6.26", "MAGN-9.26");
        assertThat(result.contracts("alder", june(19), 1)).containsExactly("MAGN-9.26");
    }

    @Test
    void aWeekendCountsInTheMonthOfTheNextTradingDay() {
        Evaluated result = Evaluated.of(market().enrol("alder", "share-futures", "MAGN", "4"), scratch);

        assertThat(result.contracts("alder", LocalDate.of(2026, 5, 30), 4)).containsExactly(FUTURE);
        assertThat(result.obligation("alder", june(12), 4, FUTURE).getField("required_seconds"))
                .isEqualTo("29880.000");
        assertThat(result.obligation("alder", june(13), 4, FUTURE).getField("required_seconds"))
                .isEqualTo("19440.000");
    }

    @Test
    void aMissingPriceIsNoMissAndNoZero() {
        Evaluated result = Evaluated.of(MadeUp.twoFirmsThrough(june(30)).withoutPrice("MAGN-6.26", june(4)), scratch);

        var row = result.obligation("alder", june(5), 1, "MAGN-6.26");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .contains("2 obligations are not measurable: no settlement price of MAGN-6.26 for 4 Jun 2026");
        assertThat(List.of(row.getField("spread_limit"), row.getField("presence_seconds"), row.getField("met")))
                .containsOnly("");
        assertThat(result.file("rewards.csv")).contains("alder-1,share-futures,MAGN,rebate,950.00,false");
    }

    @Test
    void aCalendarThatEndsBeforeTheExpiryIsNotGuessedPast() {
        MadeUp exchange = new MadeUp()
                .contract("MAGN-3.27,MAGN,future,2027-03-18,1,,")
                .participant("alder-1,alder,share-futures,ALDER,MAGN,1,2026-12-30,2026-12-30,")
                .price("MAGN-3.27", LocalDate.of(2026, 12, 29), "10000", "");

        assertThat(Evaluated.of(exchange, scratch, "--month", "2026-12").err())
                .contains("the calendar ends before the expiry on 18 Mar 2027");
    }

    /** A spread of half the limit adds 0.3 x P; time adds 0.2 x lambda x P. */
    @ParameterizedTest
    @CsvSource({"17:39, 0.425000", "17:38:59, 0.390986", "16:45, 0.345000", "16:44:59, 0.269989"})
    void theTimeFactorStepsAt75And85PerCent(String until, String rating) {
        MadeUp exchange = oneDay("alder").quote("alder", FUTURE, june(2), "10:00", until, "10000", "10025", 50);

        assertThat(Evaluated.of(exchange, scratch).file("ranking.csv")).contains("main,alder-1,1," + rating);
    }

    @Test
    void equalRatingsGoByPassiveVolumeAndThenById() {
        MadeUp exchange = market();
        for (String firm : List.of("alder", "birch", "cedar", "elm", "fir", "hazel", "idle")) {
            exchange.participant("%s-1,%s,share-futures,%s,MAGN,1,2026-06-02,2026-06-03,".formatted(firm, firm, firm));
            if (!firm.equals("idle")) {
                exchange.quote(firm, FUTURE, june(2), "10:00", "19:00", "9990", "10010", 50);
            }
        }
        // Each has all of one day's volume, so the ratings are equal.
        exchange.passive("cedar", FUTURE, june(2), "12:00", 10, "1").passive("elm", FUTURE, june(3), "12:00", 20, "1");

        Evaluated result = Evaluated.of(exchange, scratch);

        assertThat(result.rows("ranking.csv").stream().map(row -> row.getField("participant")))
                .containsExactly("elm-1", "cedar-1", "alder-1", "birch-1", "fir-1", "hazel-1");
        assertThat(result.reward("fir", "MAGN", "prize")).isEqualTo("10000.00");
        assertThat(result.reward("hazel", "MAGN", "prize")).isEqualTo("0.00");
    }

    @ParameterizedTest
    @CsvSource({
        "12:00:00.250, 10000, 7, 0.560000",
        "12:00:00,     10000, 7, 0.560000",
        "12:00:01,     10000, 7, 0.760000",
        "12:00:00.250, 10001, 7, 0.760000",
        "12:00:00.250, 10000, 8, 0.760000"
    })
    void aTradeWithAnotherParticipantEarnsNoRatingIfBothSidesAgree(
            String time, String price, int quantity, String rating) {
        MadeUp exchange = oneDay("alder", "birch")
                .quote("alder", FUTURE, june(2), "10:00", "19:00", "9990", "10010", 50)
                .trade("alder", "2026-06-02T12:00:00.250,ALDER,MAGN-9.26,77,1,2,buy,10000,7,1,1,limit")
                .trade(
                        "birch",
                        "2026-06-02T%s,BIRCH,MAGN-9.26,77,2,1,sell,%s,%d,1,1,ioc".formatted(time, price, quantity));

        assertThat(Evaluated.of(exchange, scratch).file("ranking.csv")).contains("alder-1,1," + rating);
    }
}
