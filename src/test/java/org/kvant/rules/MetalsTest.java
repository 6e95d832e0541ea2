package org.kvant.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.CALENDAR;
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

class MetalsTest {
    @TempDir
    Path scratch;

    private static MadeUp market(String price, String firstExpiry, String... assets) {
        MadeUp exchange = new MadeUp();
        for (String asset : assets) {
            exchange.future(asset + "1", asset, firstExpiry, "0.1", price)
                    .future(asset + "2", asset, "2026-11-19", "0.1", price)
                    .future(asset + "3", asset, "2026-12-17", "0.1", price);
        }
        return exchange;
    }

    private static void quote(MadeUp exchange, String contract, List<LocalDate> dates, int misses) {
        dates.stream()
                .skip(misses)
                .forEach(date -> exchange.quote("alder", contract, date, "09:00", "23:50", "1000", "1000.1", 2000));
    }

    @ParameterizedTest
    @CsvSource({
        "PLT1, 599, 6", "PLT1, 601, 6.01", "PLT2, 444, 8", "PLT2, 445, 8.01",
        "PLD1, 499, 10", "PLD1, 501, 10.02", "PLD2, 899, 18", "PLD2, 901, 18.02"
    })
    void eachFloorHoldsBelowItsPrice(String contract, String price, String limit) {
        String asset = contract.substring(0, 3);
        MadeUp exchange = market(price, "2026-06-19", asset).enrol("alder", "metals", asset, "");

        assertThat(Evaluated.of(exchange, scratch)
                        .obligation("alder", june(2), 1, contract)
                        .getField("spread_limit"))
                .isEqualTo(limit);
    }

    @Test
    void aWeekendBeforeAMondayExpiryIsExpiryDay() {
        Evaluated result =
                Evaluated.of(market("1000", "2026-06-08", "PLT").enrol("alder", "metals", "PLT", ""), scratch);

        assertThat(result.contracts("alder", june(5), 1)).containsExactly("PLT1", "PLT2");
        assertThat(result.contracts("alder", june(6), 4)).containsExactly("PLT2");
        assertThat(result.contracts("alder", june(7), 4)).containsExactly("PLT2");
        assertThat(result.contracts("alder", june(8), 1)).containsExactly("PLT2");
    }

    @Test
    void theSecondExpiryOfPlatinumBeginsWithNineteenDaysLeft() {
        Evaluated result =
                Evaluated.of(market("1000", "2026-06-30", "PLT").enrol("alder", "metals", "PLT", "1"), scratch);

        assertThat(result.contracts("alder", june(1), 1)).containsExactly("PLT1");
        assertThat(result.contracts("alder", june(2), 1)).containsExactly("PLT1", "PLT2");
    }

    /** Returns of 0, +3% and -3% have a sigma of exactly 3%. It falls to 0 three closes later. */
    @ParameterizedTest
    @CsvSource({"999.1, 25", "999.2, 50"})
    void reliefRunsFromTheDayAfterTheThresholdToTheDayOfCalm(String afterFall, String size) {
        MadeUp exchange = market("1000", "2026-09-17", "PLT")
                .enrol("alder", "metals", "PLT", "")
                .price("PLT1", june(1), "1030", "");
        CALENDAR.tradingDates(june(2), june(30)).forEach(date -> exchange.price("PLT1", date, afterFall, ""));

        Evaluated result = Evaluated.of(exchange, scratch);

        assertThat(List.of(2, 3, 4, 5, 8).stream()
                        .map(day ->
                                result.obligation("alder", june(day), 1, "PLT1").getField("min_size")))
                .containsExactly("50", size, size, size, "50");
        assertThat(result.obligation("alder", june(3), 1, "PLT1").getField("spread_limit"))
                .isEqualTo(size.equals("25") ? "19.982" : "9.992");
        assertThat(result.obligation("alder", june(6), 4, "PLT1").getField("min_size"))
                .isEqualTo("50");
    }

    /** The sigmas so far are 1.732% and 3%, so calm is 4.732% / 30 = 0.1577%; with 31 as divisor it would be 0.1526%. */
    @ParameterizedTest
    @CsvSource({"1001.8, 50", "1001.9, 25"})
    void calmIsThirtyOneSigmasOverThirty(String close, String sizeNextDay) {
        MadeUp exchange = market("1000", "2026-09-17", "PLT")
                .enrol("alder", "metals", "PLT", "1")
                .price("PLT1", june(1), "1030", "");
        CALENDAR.tradingDates(june(2), june(30))
                .forEach(date -> exchange.price("PLT1", date, date.isBefore(june(5)) ? "999.1" : close, ""));

        assertThat(Evaluated.of(exchange, scratch)
                        .obligation("alder", june(8), 1, "PLT1")
                        .getField("min_size"))
                .isEqualTo(sizeNextDay);
    }

    @Test
    void aHalvedSizeIsRoundedUp() {
        MadeUp exchange = market("1000", "2026-06-19", "PLT")
                .enrol("alder", "metals", "PLT", "1")
                .price("PLT2", june(1), "1100", "");

        assertThat(Evaluated.of(exchange, scratch)
                        .obligation("alder", june(2), 1, "PLT2")
                        .getField("min_size"))
                .isEqualTo("13");
    }

    /** Aluminium's three blocks pay (800,000 + 100,000 + 200,000) / 4. */
    @ParameterizedTest
    @CsvSource({"7, 2, 275000.00", "8, 0, 0.00", "0, 3, 0.00"})
    void theIndustrialMetalsFallTogether(int weekdayMisses, int weekendMisses, String aluminium) {
        MadeUp exchange =
                market("1000", "2026-09-17", "ALUM", "ZINC", "SILVM").enrol("alder", "metals", "ALUM ZINC SILVM", "");
        for (String contract : List.of("ALUM1", "ALUM2", "SILVM1")) {
            quote(exchange, contract, CALENDAR.datesOf(MadeUp.JUNE), 0);
        }
        quote(exchange, "ZINC1", TRADING_DATES, weekdayMisses);
        quote(exchange, "ZINC1", WEEKEND_DATES, weekendMisses);

        Evaluated result = Evaluated.of(exchange, scratch);

        assertThat(result.reward("alder", "ALUM", "fixed")).isEqualTo(aluminium);
        assertThat(result.reward("alder", "SILVM", "fixed")).isEqualTo("160000.00");
    }

    @ParameterizedTest
    @CsvSource({"2, 75000.00", "3, 0.00"})
    void goldFallsWithSilver(int silverMisses, String gold) {
        MadeUp exchange = market("1000", "2026-09-17", "GOLD", "SILV").enrol("alder", "metals", "GOLD SILV", "");
        quote(exchange, "GOLD1", WEEKEND_DATES, 0);
        quote(exchange, "SILV1", WEEKEND_DATES, silverMisses);

        assertThat(Evaluated.of(exchange, scratch).reward("alder", "GOLD", "fixed"))
                .isEqualTo(gold);
    }
}
