package org.kvant.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kvant.bundled.ProgramFiles;
import org.kvant.program.Instrument;
import org.kvant.testing.Evaluated;
import org.kvant.testing.MadeUp;

/** AFKS, the first share: 17,000 within 0.7%, a sufficient volume of 4,250,000 and a pool of 3,000. */
class GoodMorningTest {
    private static final List<String> SHARES = ProgramFiles.shipped().stream()
            .filter(version -> version.program().id().equals("good-morning"))
            .flatMap(version -> version.program().instruments().stream())
            .map(Instrument::code)
            .toList();

    @TempDir
    Path scratch;

    private static MadeUp enrolled(int lastDay, String... firms) {
        MadeUp exchange = new MadeUp();
        SHARES.forEach(exchange::share);
        for (String firm : firms) {
            exchange.participant("%s-1,%s,good-morning,%s,,,2026-06-01,%s,".formatted(firm, firm, firm, june(lastDay)));
        }
        return exchange;
    }

    private static MadeUp quote(MadeUp exchange, String firm, LocalDate date, int shares) {
        SHARES.subList(0, shares)
                .forEach(share -> exchange.quote(firm, share, date, "07:00", "09:50", "100", "100.1", 11_000_000));
        return exchange;
    }

    @ParameterizedTest
    @CsvSource({
        "100.70, 07:10:01, 09:05:01, true,  true",
        "100.71, 07:00:00, 09:50:00, false, false",
        "100.70, 07:10:02, 09:05:00, false, false"
    })
    void theIntervalsIncludeTheirLastSecondAndTheLimitIsOfTheBid(
            String ask, String from, String to, String first, String second) {
        Evaluated result = Evaluated.of(
                enrolled(1, "alder").quote("alder", "AFKS", june(1), from, to, "100", ask, 17_000), scratch);

        assertThat(result.obligation("alder", june(1), 1, "AFKS").getField("met"))
                .isEqualTo(first);
        assertThat(result.obligation("alder", june(1), 2, "AFKS").getField("met"))
                .isEqualTo(second);
    }

    @ParameterizedTest
    @CsvSource({
        "07:30:00, 250000, true, true",
        "07:30:01, 250000, false, true",
        "07:30:00, 249999, false, false",
        "06:59:59, 250000, false, false"
    })
    void sufficientVolumeCountsFromSevenToTheIntervalsEnd(String time, long more, String first, String second) {
        MadeUp exchange = enrolled(1, "alder")
                .active("alder", "AFKS", june(1), "07:00", 4_000_000, "1")
                .active("alder", "AFKS", june(1), time, more, "1");

        Evaluated result = Evaluated.of(exchange, scratch);

        assertThat(result.obligation("alder", june(1), 1, "AFKS").getField("met"))
                .isEqualTo(first);
        assertThat(result.obligation("alder", june(1), 2, "AFKS").getField("met"))
                .isEqualTo(second);
    }

    /** Of five dates three must be met; the third has the given number of shares. */
    @ParameterizedTest
    @CsvSource({"22, 4500.00", "21, 0.00"})
    void aDateNeedsHalfTheSharesAndTheMonthThreeFifthsOfItsDates(int shares, String fixed) {
        MadeUp exchange = enrolled(5, "alder");
        quote(
                quote(quote(quote(exchange, "alder", june(1), 43), "alder", june(2), 43), "alder", june(3), shares),
                "alder",
                june(4),
                21);

        assertThat(Evaluated.of(exchange, scratch).reward("alder", "AFKS", "fixed"))
                .isEqualTo(fixed);
    }

    @Test
    void thePoolIsSharedWithThoseWhoLaterLoseTheirMonth() {
        MadeUp exchange = enrolled(2, "alder", "birch", "cedar");
        List.of("alder", "birch", "cedar").forEach(firm -> quote(exchange, firm, june(1), 22));
        quote(exchange, "alder", june(2), 22);

        Evaluated result = Evaluated.of(exchange, scratch);

        assertThat(result.reward("alder", "AFKS", "fixed")).isEqualTo("2500.00");
        assertThat(result.reward("birch", "AFKS", "fixed")).isEqualTo("0.00");
    }

    @ParameterizedTest
    @CsvSource({"17000, false, 12.34", "16999, false, 0.00", "17000, true, 0.00"})
    void passiveFeesComeBackOnQuoteSizedOrdersMetByAnotherFirm(long placed, boolean ownOtherSide, String rebate) {
        MadeUp exchange = quote(enrolled(1, "alder"), "alder", june(1), 22)
                .order("alder", "2026-06-01T08:00:00,ALDER,AFKS,5,buy,add,99," + placed + ",limit")
                .trade("alder", "2026-06-01T08:01:00,ALDER,AFKS,9,5,6,buy,99,10,12.00,0.34,limit")
                .active("alder", "AFKS", june(1), "08:02", 10, "50");
        if (ownOtherSide) {
            exchange.trade("alder", "2026-06-01T08:01:00,NOT-ENROLLED,AFKS,9,6,5,sell,99,10,1,1,ioc");
        }

        assertThat(Evaluated.of(exchange, scratch).reward("alder", "AFKS", "rebate"))
                .isEqualTo(rebate);
    }
}
