package org.kvant.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.bundled.ProgramFiles;
import org.kvant.program.Instrument;
import org.kvant.testing.Evaluated;
import org.kvant.testing.MadeUp;

/** Programs are data: one that mixes the rules of the five needs no code. */
class SixthProgramTest {
    private static final String MIXED = """
            id: mixed
            name: {ru: Смешанная, en: Mixed}
            instruments:
              - {code: WHEAT, ru: Пшеница, en: Wheat, kind: future}
              - {code: MILL, ru: Мельница, en: Mill, kind: share}
              - {code: WHEAT-OPT, ru: Опционы, en: Options, kind: option, asset: WHEAT, strike_step: 100}
            schedules:
              noon: [{quantum: 1, hours: 12:00-13:00}]
            defaults: {size: 10, min: 50%, full: 100%}
            tables:
              - clause: "1"
                schedule: noon
                rows:
                  - {instrument: WHEAT, expiry: 1, spread: 1%, floor: 5, volatile_from: 2%, volatile_spread: 3, volatile_size: 0.25}
                  - {instrument: MILL, spread: 2%, base: mid, min: 30 min, sufficient: 1000}
                  - {instrument: WHEAT-OPT, expiry: 1, option: put, strike: -100, slope: 2, floor: 7}
            misses: {clause: "2", counted_per: expiry, allowed: {1: 1}, voids: instrument, fall_together: [[WHEAT, WHEAT-OPT]]}
            quorum: {clause: "3", day: 60%, month: 50%}
            payments:
              - {kind: rebate, clause: "4", active: 0.5, passive: 0.1, cap: 300}
              - {kind: fixed, clause: "5", instruments: [WHEAT-OPT], low: 1000, high: 3000, divisor: 2}
              - {kind: pool, clause: "6", instruments: [MILL], sum: 900, cap: 600}
              - kind: prize
                clause: "7"
                instruments: [WHEAT]
                weights: {time: 1, volume: 0, spread: 1}
                time_factors: {0%: 1}
                leagues: [{id: all, ru: Все, en: All, quanta: [1], prizes: [70, 30]}]
            """;

    @TempDir
    Path scratch;

    private static MadeUp exchange() {
        MadeUp exchange =
                new MadeUp().future("W9", "WHEAT", "2026-09-17", "1", "1000").share("MILL");
        for (int strike = 800; strike <= 1100; strike += 100) {
            exchange.contract("P%d,WHEAT,put,2026-07-16,1,%d,W9".formatted(strike, strike))
                    .price("P" + strike, "50");
        }
        for (String firm : List.of("alder", "birch")) {
            exchange.participant("%s-1,%s,mixed,%s,,,2026-06-02,2026-06-03,".formatted(firm, firm, firm));
        }
        for (int day : new int[] {2, 3}) {
            exchange.quote("alder", "W9", june(day), "12:00", "13:00", "1000", "1005", 10)
                    .quote("alder", "P900", june(day), "12:00", "13:00", "50", "57", 10)
                    .quote("alder", "MILL", june(day), "12:00", "12:30", "99", "101", 10)
                    .active("alder", "W9", june(day), "12:30", 1, "100");
        }
        return exchange.quote("birch", "W9", june(2), "12:00", "13:00", "1000", "1002", 10)
                .passive("birch", "W9", june(2), "12:30", 1, "9000")
                .active("birch", "MILL", june(2), "12:30", 1000, "0");
    }

    private Evaluated evaluate(String... programs) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "programs");
        for (int index = 0; index < programs.length; index++) {
            Files.writeString(folder.resolve(index + ".yaml"), programs[index]);
        }
        return Evaluated.of(exchange(), scratch, "--programs", folder.toString());
    }

    @Test
    void allFourPaymentsWorkTogether() throws IOException {
        Evaluated result = evaluate(MIXED);

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.reward("alder", "WHEAT", "rebate")).isEqualTo("200.00");
        assertThat(result.reward("alder", "WHEAT", "prize")).isEqualTo("70.00");
        assertThat(result.reward("alder", "WHEAT-OPT", "fixed")).isEqualTo("1500.00");
        // Half the pool on the 2nd, when birch met the share by volume, and the cap on the 3rd.
        assertThat(result.reward("alder", "MILL", "fixed")).isEqualTo("1050.00");
        assertThat(result.reward("birch", "MILL", "fixed")).isEqualTo("450.00");
        // Two misses in the options take the future with them.
        assertThat(result.reward("birch", "WHEAT", "rebate")).isEqualTo("0.00");
        assertThat(result.file("ranking.csv"))
                .contains("mixed,WHEAT,all,alder-1,1,3.000000")
                .doesNotContain("birch");
    }

    @Test
    void aDateHasItsOwnVersionsRatesAndTheMonthTheLastOnesTerms() throws IOException {
        String later = "effective_from: 2026-06-03\n"
                + MIXED.replace("active: 0.5", "active: 0.7")
                        .replace("allowed: {1: 1}", "allowed: {1: 2}")
                        .replace("cap: 300", "cap: 250")
                        .replace("spread: 1%", "spread: 0.6%")
                        .replace("high: 3000", "high: 5000")
                        .replace("[70, 30]", "[80, 40]");

        Evaluated result = evaluate(MIXED, later);

        assertThat(result.obligation("alder", june(2), 1, "W9").getField("spread_limit"))
                .isEqualTo("10");
        assertThat(result.obligation("alder", june(3), 1, "W9").getField("spread_limit"))
                .isEqualTo("6");
        assertThat(result.reward("alder", "WHEAT", "rebate")).isEqualTo("240.00");
        assertThat(result.reward("alder", "WHEAT-OPT", "fixed")).isEqualTo("2000.00");
        assertThat(result.reward("birch", "WHEAT", "rebate")).isEqualTo("250.00");
        assertThat(result.reward("birch", "WHEAT", "prize")).isEqualTo("40.00");
    }

    @Test
    void theEngineNamesNoProgramAndNoInstrument() throws IOException {
        List<String> names = ProgramFiles.shipped().stream()
                .flatMap(version -> Stream.concat(
                        Stream.of(version.program().id()),
                        version.program().instruments().stream().map(Instrument::code)))
                .map(name -> '"' + name + '"')
                .toList();
        for (String part : List.of("market", "program", "obligation", "replay", "reward")) {
            try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/kvant", part))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    assertThat(Files.readString(file)).as(file.toString()).doesNotContain(names);
                }
            }
        }
    }
}
