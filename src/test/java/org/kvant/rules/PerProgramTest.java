package org.kvant.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.program.yaml.ProgramTexts.replaced;
import static org.kvant.testing.MadeUp.june;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.testing.Evaluated;
import org.kvant.testing.MadeUp;

/** Other payments over the month of {@link Recipes#perpetuals}, in which birch loses gold. */
class PerProgramTest {
    private static final String TERMS = Recipes.text("perpetuals").replaceFirst("(?s)payments:.*", "");
    private static final String PRIZE =
            "{kind: prize, clause: p, per: program, weights: {time: 1, volume: 0, spread: 0}, time_factors: {0%: 1},"
                    + " leagues: [{id: all, ru: Все, en: All, quanta: [1], prizes: [900, 400]}]}";

    @TempDir
    Path scratch;

    private Evaluated evaluate(MadeUp exchange, String... programs) throws IOException {
        Evaluated result = Recipes.evaluate(
                exchange.write(Files.createTempDirectory(scratch, "workspace")), scratch, List.of(programs));
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }

    private Evaluated paying(String payments) throws IOException {
        return evaluate(Recipes.perpetuals(new MadeUp()), TERMS + "payments: [" + payments + "]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # (38 x 4,200 + 4 x 0) / 42; birch (21 x (2,100 + 2,100 / 32) + 21 x 0) / 42
            {kind: fixed, clause: f, per: program, low: 2100, high: 4200}                 | 3800.00  | 1082.81
            # 42 contracts in both futures together
            {kind: fixed, clause: f, per: program, low: 2100, high: 4200, min_volume: 42} | 3800.00  | 1082.81
            {kind: fixed, clause: f, per: program, low: 2100, high: 4200, min_volume: 43} | 0.00     | 0.00
            # 17 dates on which both are met
            {kind: flat, clause: f, per: program, sum: 1000, each: day}                   | 17000.00 | 0.00
            {kind: flat, clause: f, per: program, sum: 1000, instruments: [INDEXF]}       | 1000.00  | 1000.00
            # One date alone, and 16 shared with birch, which counts among the sharers though it is lost
            {kind: pool, clause: f, per: program, sum: 1000}                              | 9000.00  | 0.00
            """)
    void oneLineStandsForAllInstruments(String payment, String alder, String birch) throws IOException {
        assertThat(paying(payment).file("rewards.csv").lines().skip(1))
                .containsExactly(
                        "alder-1,perpetuals,,fixed," + alder + ",true", "birch-1,perpetuals,,fixed," + birch + ",true");
    }

    @Test
    void withoutPerAFlatSumIsForEachRenderedInstrument() throws IOException {
        Evaluated result = paying("{kind: flat, clause: f, sum: 1000}");

        assertThat(result.rows("rewards.csv"))
                .map(row -> row.getField("instrument") + " " + row.getField("amount"))
                .containsExactly("GOLDF 1000.00", "INDEXF 1000.00", "GOLDF 0.00", "INDEXF 1000.00");
        assertThat(result.out()).contains("is paid for each of 2 instruments");
    }

    @Test
    void aSharedMeanDividesEachBlockByAllTheObligations() throws IOException {
        String blocks =
                "{kind: fixed, clause: f, per: program, shared_mean: true, instruments: [GOLDF], low: 2100, high: 4200},"
                        + "{kind: fixed, clause: f, per: program, shared_mean: true, instruments: [INDEXF], low: 400, high: 800, divisor: 4}";

        // (17 x 4,200 + 21 x 800 / 4) / 42
        assertThat(paying(blocks).reward("alder", "", "fixed")).isEqualTo("1800.00");
        // 17 x 4,200 / 21 + 800 / 4
        assertThat(paying(blocks.replace("shared_mean: true,", "")).reward("alder", "", "fixed"))
                .isEqualTo("3600.00");
    }

    @Test
    void oneRankingAddsUpTheInstrumentsThatAreNotLost() throws IOException {
        Evaluated result = paying(PRIZE);

        // 17 + 21, and 21 x 0.7
        assertThat(result.file("ranking.csv").lines().skip(1))
                .containsExactly("perpetuals,,all,alder-1,1,38.000000", "perpetuals,,all,birch-1,2,14.700000");
        assertThat(result.reward("birch", "", "prize")).isEqualTo("400.00");
    }

    @Test
    void underAQuorumADateIsMetByIt() throws IOException {
        String terms = TERMS.replaceFirst("misses:.*", "quorum: {clause: q, day: 50%, month: 50%}");
        Evaluated result = evaluate(
                Recipes.perpetuals(new MadeUp()),
                terms + "payments: {kind: flat, clause: f, per: program, sum: 1000, each: day}");

        assertThat(result.reward("birch", "", "fixed")).isEqualTo("21000.00");
    }

    @Test
    void anInstrumentDroppedInMidMonthEarnsNoSecondSum() throws IOException {
        String payment = "payments: {kind: flat, clause: f, per: program, sum: 1000, instruments: [GOLDF, INDEXF]}";
        String later = "effective_from: 2026-06-30\n" + TERMS.replaceAll(".*GOLDF.*\n", "")
                + payment.replace("GOLDF, ", "").replace("1000", "1500");

        assertThat(evaluate(Recipes.perpetuals(new MadeUp()), TERMS + payment, later)
                        .reward("alder", "", "fixed"))
                .isEqualTo("1500.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "payments: []", "payments: none"})
    void aProgramMayPayNothing(String payments) throws IOException {
        Evaluated result = evaluate(Recipes.perpetuals(new MadeUp()), TERMS + payments);

        assertThat(result.rows("rewards.csv")).isEmpty();
        assertThat(result.rows("presence.csv")).hasSize(84);
        assertThat(result.out()).contains("pays nothing", "Not rendered: GOLDF");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 3 of the 21 dates are taken, so 14 misses become 2, and the sums a seventh; the program's is halved again.
            true  | 1 | 600.00  | 100.00
            true  | 0 | 0.00    | 0.00
            false | 1 | 4200.00 | 1400.00
            """)
    void proratingShrinksAllowancesAndSums(boolean prorate, int datesMet, String fixed, String whole)
            throws IOException {
        MadeUp exchange = new MadeUp()
                .contract("GOLDF,GOLDF,future,,0.01,,")
                .contract("INDEXF,INDEXF,future,,0.5,,")
                .participant("alder-1,alder,perpetuals,ALDER,GOLDF,,2026-06-01,2026-06-03,")
                .quote("alder", "GOLDF", june(1), "10:00", datesMet == 1 ? "18:00" : "11:00", "100", "100.04", 100);
        Evaluated result = evaluate(
                exchange,
                replaced(TERMS, "{1: 20%}", "{1: 14}") + "prorate: " + prorate
                        + "\npayments: [{kind: fixed, clause: f, low: 0, high: 12600}, {kind: flat, clause: g, per: program, sum: 1400}]");

        assertThat(result.reward("alder", "GOLDF", "fixed")).isEqualTo(fixed);
        assertThat(result.reward("alder", "", "fixed")).isEqualTo(whole);
    }

    @Test
    void aProgramThatPaysForNothingIsWarnedOf() throws IOException {
        Evaluated result = evaluate(
                Recipes.perpetuals(new MadeUp()),
                TERMS.replaceFirst("misses:.*", "") + "payments: {kind: fixed, clause: f, low: 300000, high: 300000}");

        assertThat(result.out())
                .contains(
                        "A firm that never quotes: 600,000.00 RUB",
                        "Warning: perpetuals: A firm that never quotes would be paid 600,000.00",
                        "write it as a flat sum");
    }

    @Test
    void everyFaultOfEveryFileHasALine() throws IOException {
        Evaluated result = Recipes.evaluate(
                new MadeUp().write(scratch.resolve("workspace")),
                scratch,
                List.of(
                        TERMS.replace("20%", "a fifth") + "payments: {kind: bonus, clause: b, size: 1}",
                        TERMS.replace("4 ticks", "4 steps")));

        assertThat(result.status()).isOne();
        assertThat(result.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains("0.yaml, line 16: the allowance of quantum 1 must be a number of misses"),
                        line -> assertThat(line).contains("0.yaml, line 17: there is no payment of the kind “bonus”"),
                        line -> assertThat(line).contains("1.yaml, line 15: spread must be"));
    }
}
