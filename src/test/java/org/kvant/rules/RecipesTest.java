package org.kvant.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kvant.testing.Evaluated;
import org.kvant.testing.MadeUp;

class RecipesTest {
    @TempDir
    Path scratch;

    private Evaluated evaluate(String id, Path workspace, String... options) throws IOException {
        return Recipes.evaluate(workspace, scratch, List.of(Recipes.text(id)), options);
    }

    private Path weeklyOptions(List<LocalDate> datesWithOpenInterest) throws IOException {
        Path workspace = Recipes.weeklyOptions(new MadeUp()).write(scratch.resolve("workspace"));
        Files.writeString(workspace.resolve("open_interest.csv"), Recipes.openInterest(datesWithOpenInterest));
        return workspace;
    }

    @Test
    void aPerpetualFuture() throws IOException {
        Evaluated result =
                evaluate("perpetuals", Recipes.perpetuals(new MadeUp()).write(scratch.resolve("workspace")));

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.file("presence.csv"))
                .contains(
                        "alder-1,perpetuals,2026-06-01,GOLDF,1,GOLDF,0.04,100,17280.000,0.000,false",
                        "birch-1,perpetuals,2026-06-01,INDEXF,1,INDEXF,2,20,17280.000,20160.000,true");
        assertThat(result.file("rewards.csv").lines().skip(1))
                .containsExactly(
                        // 20% of 21 dates allows 4 misses.
                        "alder-1,perpetuals,,fixed,300000.00,true",
                        // 0.5 x 20,000 x 2 x (17 + 21) = 760,000, over the cap.
                        "alder-1,perpetuals,,rebate,700000.00,true",
                        // A fifth miss loses gold, and with it the sum.
                        "birch-1,perpetuals,,fixed,0.00,true",
                        // The index alone: I = ((70 - 60) / (80 - 60))^5 = 1/32, and 0.5 x 1,000 x 33/32 x 21 =
                        // 10,828.125.
                        "birch-1,perpetuals,,rebate,10828.13,true");
    }

    @Test
    void weeklyOptionsWithOpenInterest() throws IOException {
        Evaluated result = evaluate("weekly-options", weeklyOptions(MadeUp.TRADING_DATES));

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.file("presence.csv"))
                .contains("2026-06-11,IDX-weekly,1,put-2026-06-11,10,", "2026-06-15,IDX-weekly,1,put-2026-06-25,10,")
                .doesNotContain("put-2026-06-18");
        assertThat(result.file("rewards.csv").lines().skip(1))
                .containsExactly(
                        // (19 x 40,000 + (20,000 + 20,000 / 32) + 0) / 21
                        "alder-2,weekly-options,IDX-weekly,fixed,37172.62,true",
                        "alder-2,weekly-options,IDX-weekly,prize,50000.00,true",
                        "birch-2,weekly-options,IDX-weekly,fixed,40000.00,true",
                        "birch-2,weekly-options,IDX-weekly,prize,20000.00,true");
        assertThat(result.file("ranking.csv").lines().skip(1))
                .containsExactly(
                        // 0.5 x (19 + 0.625 + 0.5) + 0.5 x 3/4 x 21
                        "weekly-options,IDX-weekly,all,alder-2,1,17.937500",
                        // 0.5 x 21 + 0.5 x 1/4 x 21
                        "weekly-options,IDX-weekly,all,birch-2,2,13.125000");
    }

    @Test
    void aDateWithoutOpenInterestIsNotTakenForZero() throws IOException {
        Evaluated result = evaluate("weekly-options", weeklyOptions(MadeUp.TRADING_DATES.subList(0, 20)));

        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("needs the open interest of 30 Jun 2026");
        assertThat(result.file("rewards.csv"))
                .contains("alder-2,weekly-options,IDX-weekly,prize,0.00,false", "fixed,37172.62,true");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-06-06,ALDER,call-2026-06-11,1   | column date: 6 Jun 2026 is no trading date
            2026-06-01,ALDER,cal-2026-06-04,1    | the contract list has no “cal-2026-06-04”
            2026-06-01,ELM,call-2026-06-04,1.5   | not a whole number
            2026-06-01,ELM,call-2026-06-04,12.000 | 12.000
            2026-06-01,ALDER,call-2026-06-04,300 | an earlier row gives −300
            """)
    void aBadPositionIsRefusedWithItsLine(String row, String cause) throws IOException {
        Path workspace = weeklyOptions(List.of());
        Files.writeString(workspace.resolve("open_interest.csv"), Recipes.openInterest(List.of(june(1))) + row + "\n");

        assertThat(evaluate("weekly-options", workspace).err()).contains("open_interest.csv, line 5", cause);
    }

    @Test
    void sharesWithSizesInRoubles() throws IOException {
        Evaluated result =
                evaluate("share-liquidity", Recipes.shares(new MadeUp()).write(scratch.resolve("workspace")));

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.file("presence.csv"))
                .contains(
                        "2026-06-01,MILL,1,MILL,0.5,1000000,17280.000,0.000,false",
                        "2026-06-02,MILL,1,MILL,0.5,1000000,17280.000,0.000,true",
                        "2026-06-03,MILL,1,MILL,0.5,1000000,17280.000,28800.000,true",
                        // 5,000 x 100.00 is exactly the size.
                        "2026-06-01,MINE,1,MINE,1,500000,17280.000,28800.000,true");
        assertThat(result.file("rewards.csv").lines().skip(1))
                .containsExactly(
                        // 20 dates x 2,000
                        "alder-3,share-liquidity,MILL,fixed,40000.00,true",
                        // 0.5 x 10 x (19 x 2 + 1 x 1 + 1 x 0)
                        "alder-3,share-liquidity,MILL,rebate,195.00,true",
                        // 90,000 x 2,000 / 3,050 = 59,016.39, over the cap.
                        "alder-3,share-liquidity,,prize,50000.00,true",
                        "birch-3,share-liquidity,MINE,fixed,42000.00,true",
                        "birch-3,share-liquidity,MINE,rebate,210.00,true",
                        // 90,000 x 1,050 / 3,050
                        "birch-3,share-liquidity,,prize,30983.61,true");
    }

    @Test
    void anOrderIsOfTheQuoteSizeByItsWorth() throws IOException {
        MadeUp exchange = Recipes.shares(new MadeUp())
                .passive("birch", "MINE", june(3), "13:00", 5_000, "40")
                .passive("birch", "MINE", june(3), "14:00", 4_999, "7");
        String program =
                Recipes.text("share-liquidity").replace("passive: 0.5", "passive: 0.5, quote_sized_only: true");

        // 5,000 at 100 reaches 500,000: 0.5 x 40 x 2.
        assertThat(Recipes.evaluate(exchange.write(scratch.resolve("workspace")), scratch, List.of(program))
                        .file("rewards.csv"))
                .contains("birch-3,share-liquidity,MINE,rebate,40.00,");
    }

    @Test
    void aDayInProgressIsJudgedByTheNewKeys() throws IOException {
        Path workspace = Recipes.shares(Recipes.weeklyOptions(Recipes.perpetuals(new MadeUp())))
                .write(scratch.resolve("workspace"));
        Evaluated result = Recipes.evaluate(
                workspace, scratch, Recipes.IDS.stream().map(Recipes::text).toList(), "--as-of", "2026-06-01T12:00:00");

        assertThat(result.rows("live.csv"))
                .map(row -> row.getField("participant") + " " + row.getField("contract") + " " + row.getField("state"))
                .contains(
                        "alder-1 GOLDF not_quoting",
                        "alder-1 INDEXF quoting",
                        "alder-2 put-2026-06-04 quoting",
                        "alder-3 MILL not_quoting",
                        "birch-3 MINE quoting");
    }

    @Test
    void aDayBeforeTheEndTheProjectionIsNearTheOutcome() throws IOException {
        Path workspace = Recipes.shares(Recipes.weeklyOptions(Recipes.perpetuals(new MadeUp())))
                .write(scratch.resolve("workspace"));
        Files.writeString(workspace.resolve("open_interest.csv"), Recipes.openInterest(MadeUp.TRADING_DATES));
        Evaluated result = Recipes.evaluate(
                workspace, scratch, Recipes.IDS.stream().map(Recipes::text).toList(), "--as-of", "2026-06-29");
        Map<String, NamedCsvRecord> rows = result.rows("projection.csv").stream()
                .collect(Collectors.toMap(row -> row.getField("participant"), row -> row));

        // 300,000 x 40 / 42 has accrued, beside the capped rebate.
        assertThat(rows.get("alder-1").getField("earned")).isEqualTo("985714.29");
        // The fund is not earned until the end: 19 x 2,000 + 185.
        assertThat(rows.get("alder-3").getField("earned")).isEqualTo("38185.00");
        Map.of(
                        "alder-1",
                        1_000_000.0,
                        "birch-1",
                        10_828.13,
                        "alder-2",
                        87_172.62,
                        "birch-2",
                        60_000.0,
                        "alder-3",
                        90_195.0,
                        "birch-3",
                        73_193.61)
                .forEach((participant, outcome) -> assertThat(
                                Double.parseDouble(rows.get(participant).getField("high")))
                        .as(participant)
                        .isBetween(outcome * 0.97, outcome * 1.06));
        // One more miss in gold would take the sum and half the rebate.
        assertThat(Double.parseDouble(rows.get("alder-1").getField("expected"))).isBetween(800_000.0, 990_000.0);
    }
}
