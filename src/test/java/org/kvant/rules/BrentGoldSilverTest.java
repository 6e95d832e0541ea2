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

class BrentGoldSilverTest {
    private static final String PROGRAM = "brent-gold-silver";

    @TempDir
    Path scratch;

    /** Brent is obliged in its 2nd and 3rd monthly expiry; the metals in 1st and 2nd, which skip July and August. */
    private static MadeUp market(String asset, String price) {
        MadeUp exchange = new MadeUp();
        for (int month : new int[] {7, 8, 9, 12}) {
            exchange.future(asset + month, asset, "2026-%02d-15".formatted(month), "0.01", price);
        }
        return exchange;
    }

    private static void quoteMonth(MadeUp exchange, List<String> contracts, int dayMisses, int eveningMisses) {
        for (LocalDate date : TRADING_DATES) {
            int index = TRADING_DATES.indexOf(date);
            for (String contract : contracts) {
                // The two expiries take turns to fail: a date is one miss, whichever it was.
                boolean fails = contracts.indexOf(contract) == index % 2;
                exchange.quote(
                                "alder",
                                contract,
                                date,
                                "10:00",
                                fails && index < dayMisses ? "10:01" : "18:45",
                                "100",
                                "100.01",
                                1000)
                        .quote(
                                "alder",
                                contract,
                                date,
                                "19:00",
                                fails && index < eveningMisses ? "19:01" : "23:50",
                                "100",
                                "100.01",
                                1000);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "BR, BR8, 9, 0.03", "BR, BR8, 11, 0.033", "BR, BR9, 10, 0.04", "BR, BR9, 11, 0.0418",
        "GOLD, GOLD9, 399, 0.8", "GOLD, GOLD9, 401, 0.802", "GOLD, GOLD12, 399, 1", "GOLD, GOLD12, 401, 1.0025",
        "SILV, SILV9, 4, 0.03", "SILV, SILV9, 5, 0.035", "SILV, SILV12, 6, 0.05", "SILV, SILV12, 7, 0.056"
    })
    void eachFloorHoldsBelowItsPrice(String asset, String contract, String price, String limit) {
        Evaluated result = Evaluated.of(market(asset, price).enrol("alder", PROGRAM, asset, ""), scratch);

        for (int quantum : new int[] {1, 2}) {
            assertThat(result.obligation("alder", june(2), quantum, contract).getField("spread_limit"))
                    .isEqualTo(limit);
        }
    }

    @Test
    void theDatesOwnIntradayPriceAppliesFromTwoOClock() {
        MadeUp exchange = market("BR", "100")
                .enrol("alder", PROGRAM, "BR", "")
                .price("BR8", june(1), "100", "90")
                .price("BR8", june(2), "100", "110")
                .quote("alder", "BR8", june(2), "10:00", "23:50", "100", "100.3", 500);

        Evaluated result = Evaluated.of(exchange, scratch);

        assertThat(result.obligation("alder", june(2), 1, "BR8").getField("spread_limit"))
                .isEqualTo("0.27");
        assertThat(result.obligation("alder", june(2), 1, "BR8").getField("presence_seconds"))
                .isEqualTo("17100.000");
        assertThat(result.obligation("alder", june(2), 2, "BR8").getField("spread_limit"))
                .isEqualTo("0.33");
        assertThat(result.obligation("alder", june(3), 2, "BR8").getField("spread_limit"))
                .isEqualTo("0.33");
        assertThat(result.obligation("alder", june(4), 1, "BR8").getField("spread_limit"))
                .isEqualTo("0.3");
    }

    @ParameterizedTest
    @CsvSource({
        "'', 7, 1599999.98, 1199999.99",
        "'', 7, 1600000.02, 1200000.00",
        "'', 8, 1000, 0.00",
        "1, 0, 1000, 0.00"
    })
    void brentNeedsBothQuantaAndIsCapped(String quanta, int eveningMisses, String fee, String rebate) {
        MadeUp exchange = market("BR", "100")
                .enrol("alder", PROGRAM, "BR", quanta)
                .passive("alder", "BR8", june(30), "12:00", 1, fee);
        quoteMonth(exchange, List.of("BR8", "BR9"), 0, eveningMisses);

        assertThat(Evaluated.of(exchange, scratch).reward("alder", "BR", "rebate"))
                .isEqualTo(rebate);
    }

    /** By day 0.2 x 100 x 2, in the evening 0.325 x 1000 x 2. Seven misses leave 35 of 42 obligations at 200,000. */
    @ParameterizedTest
    @CsvSource({
        "7, 7, 149998, 690.00, 166666.67",
        "7, 7, 149997, 690.00, 0.00",
        "8, 7, 149998, 650.00, 0.00",
        "0, 8, 149998, 40.00,  200000.00"
    })
    void goldIsPaidByTheQuantumAndItsFixedSumNeedsVolume(
            int dayMisses, int eveningMisses, long otherVolume, String rebate, String fixed) {
        MadeUp exchange = market("GOLD", "4000")
                .enrol("alder", PROGRAM, "GOLD", "")
                .active("alder", "GOLD9", june(30), "12:00", 1, "100")
                .passive("alder", "GOLD9", june(30), "20:00", 1, "1000")
                .active("alder", "GOLD7", june(6), "07:00", otherVolume, "5000")
                .trade("alder", "2026-06-30T12:00:00,ALDER,GOLD9,1,3,2,buy,100,500,9,9,negotiated");
        quoteMonth(exchange, List.of("GOLD9", "GOLD12"), dayMisses, eveningMisses);

        Evaluated result = Evaluated.of(exchange, scratch);

        assertThat(result.reward("alder", "GOLD", "rebate")).isEqualTo(rebate);
        assertThat(result.reward("alder", "GOLD", "fixed")).isEqualTo(fixed);
    }

    @ParameterizedTest
    @CsvSource({"2016-03-10, 1", "2016-03-11, 0"})
    void anOldAgreementHasASingleParticipant(String agreed, int status) {
        MadeUp exchange = market("BR", "100")
                .participant("alder-1,alder,brent-gold-silver,A1,BR,,2026-01-01,," + agreed)
                .participant("alder-2,alder,brent-gold-silver,A2,BR,,2026-01-01,," + agreed);

        Evaluated result = Evaluated.of(exchange, scratch);

        assertThat(result.status()).isEqualTo(status);
        assertThat(result.err().contains("participants.csv, line 3: a firm with an agreement of 10 Mar 2016"))
                .isEqualTo(status == 1);
    }
}
