package org.kvant.program.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.program.yaml.ProgramTexts.diff;
import static org.kvant.program.yaml.ProgramTexts.read;
import static org.kvant.program.yaml.ProgramTexts.replaced;
import static org.kvant.program.yaml.ProgramTexts.shipped;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.program.Participant;
import org.kvant.program.Program;
import org.kvant.rules.Recipes;
import org.kvant.text.Language;
import org.kvant.text.Refusal;

class ProgramDiffTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            share-futures | MAGN,   spread: 0.5% | MAGN, spread: 0.4% | MAGN, quantum 1: spread 0.5% → 0.4%
            share-futures | MAGN,   spread: 0.5% | MAGN, spread: 0.50001% | MAGN, quantum 1: spread 0.5% → 0.50001%
            share-futures | 19:00-23:50 | 19:00-23:00 | All instruments, quantum 3: hours 19:00–23:50 → 19:00–23:00
            share-futures | {1: 5, | {1: 4, | Misses: quantum 1 allowance 5 → 4
            share-futures | [30000, 25000 | [35000, 25000 | Prizes: Main, place 1 pays 30,000 ₽ → 35,000 ₽
            share-futures | 8000, 6000] | 8000] | Prizes: Weekend, place 5 pays 6,000 ₽ → none
            share-futures | 75%: 0.8 | 75%: 0.7 | Prizes: from 75% the factor on time is 0.8 → 0.7
            share-futures | active: 0.25 | active: 0.3 | Fee rebate: share of active fees 0.25 → 0.3
            share-futures | en: MMK | en: Magnitka | MAGN: English name MMK → Magnitka
            metals | expiry: 2, spread: 1.8% | expiry: 2, spread: 1.7% | PLT, quantum 1, expiry 2: spread 1.8% → 1.7%
            metals | , except_expiry_day: true | '' | PLT, quantum 1, expiry 1: days obliged except on expiry day → none
            metals | low: 75000 | low: 70000 | Fixed sum, quantum 4 (GOLD, SILV): low sum 75,000 ₽ → 70,000 ₽
            metals | en: Metal futures | en: Metals | Program: English name Metal futures → Metals
            usdrub-options | size: 50 | size: 60 | Si-quarterly, quantum 1, expiry 1: size 50 → 60
            usdrub-options | -500,  floor: 35 | -500, floor: 30 | Si-quarterly, quantum 1, expiry 1, put −500: floor of the limit 35 → 30
            brent-gold-silver | cap: 1200000, | '' | Fee rebate (BR): cap 1,200,000 ₽ → none
            brent-gold-silver | voids: quantum | voids: instrument | Misses: one more voids that quantum → the whole instrument
            good-morning | day: 50% | day: 60% | Quorum: instruments for a met date 50% → 60%
            good-morning | min: 20 min | min: 25 min | All instruments, quantum 1: minimum presence 20 min → 25 min
            good-morning | exempt_places: 3 | exempt_places: 4 | Admission: places without that turnover 3 → 4
            """)
    void oneEditReadsAsOneLine(String program, String old, String fresh, String line) {
        String yaml = shipped(program);

        assertThat(diff(yaml, replaced(yaml, old, fresh))).containsExactly(line);
    }

    @Test
    void spellingOrderAndCommentsAreNoChange() {
        String yaml = shipped("metals");
        String respelt =
                replaced(replaced(yaml, "spread: 1%, ", "spread: 1.00%, "), "[GOLD, SILV]\n", "[SILV, GOLD] # both\n");

        assertThat(diff(yaml, replaced(respelt, "low: 40000", "low: 40000.00"))).isEmpty();
    }

    /** Whatever a number of a file stands for, the diff has words for it, in both languages. */
    @ParameterizedTest
    @ValueSource(strings = {"metals", "usdrub-options", "brent-gold-silver", "good-morning", "share-futures"})
    void noChangeOfANumberGoesUnsaid(String id) {
        String yaml = shipped(id);
        Program before = read(yaml);
        Set<String> tried = new HashSet<>();
        List<String> changed = new ArrayList<>();
        Matcher number = Pattern.compile("(\\w+): \\[?[\\d.:-]*(\\d)").matcher(yaml);
        while (number.find()) {
            if (tried.add(number.group(1))) {
                String edited = yaml.substring(0, number.start(2))
                        + (number.group(2).equals("1") ? "2" : "1")
                        + yaml.substring(number.end(2));
                valid(edited).filter(after -> !after.equals(before)).ifPresent(after -> {
                    changed.add(edited);
                    assertThat(ProgramDiff.between(before, after))
                            .as(number.group())
                            .isNotEmpty()
                            .allSatisfy(change -> assertThat(change.sentence().in(Language.RU))
                                    .contains(":"));
                });
            }
        }
        assertThat(changed).hasSizeGreaterThan(8);
    }

    @Test
    void rowsAndReadingsComeAndGo() {
        String yaml = shipped("brent-gold-silver");
        String edited = replaced(replaced(yaml, "BR, expiry: 3", "BR, expiry: 4"), "id: R23", "id: R99");

        assertThat(diff(yaml, edited))
                .containsExactly(
                        "BR, quantum 1, expiry 4: added",
                        "BR, quantum 1, expiry 3: dropped",
                        "Reading R99: added",
                        "Reading R23: dropped");
        assertThat(ProgramDiff.between(read(yaml), read(edited)).get(0).after().in(Language.EN))
                .startsWith("hours: 10:00–18:45; spread: 0.38%");
    }

    @Test
    void aChangeConcernsThoseWhoQuoteIt() {
        String yaml = shipped("share-futures");
        Change change = ProgramDiff.between(
                        read(yaml), read(replaced(yaml, "MAGN,   spread: 0.5%", "MAGN, spread: 0.4%")))
                .get(0);

        assertThat(change.sentence().in(Language.RU)).isEqualTo("MAGN, квант 1: спред 0,5% → 0,4%");
        assertThat(change.concerns(enrolled(List.of(), List.of()))).isTrue();
        assertThat(change.concerns(enrolled(List.of("MAGN"), List.of(2)))).isFalse();
        assertThat(change.concerns(enrolled(List.of("AFKS"), List.of(1)))).isFalse();
    }

    @Test
    void tablesFoldQuantaAndExpiriesWithTheSameTerms() {
        List<TermTable> tables = TermTable.of(read(shipped("share-futures")));

        assertThat(tables)
                .map(table -> table.title().toString())
                .containsExactly("quantum 1", "quanta 2, 3", "quantum 4");
        assertThat(tables)
                .allSatisfy(table -> assertThat(table.lines())
                        .hasSize(48)
                        .allMatch(line -> line.expiries().equals("1, 2")));
    }

    private static Optional<Program> valid(String yaml) {
        try {
            return Optional.of(read(yaml));
        } catch (Refusal invalid) {
            return Optional.empty();
        }
    }

    private static Participant enrolled(List<String> instruments, List<Integer> quanta) {
        return new Participant(
                "p", "alder", "share-futures", List.of("A"), instruments, quanta, LocalDate.of(2026, 1, 1), null, null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            perpetuals | spread: 0.04 | spread: 0.05 | GOLDF, quantum 1: spread 0.04 pt → 0.05 pt
            perpetuals | 4 ticks | 1 tick | INDEXF, quantum 1: spread 4 ticks → 1 tick
            perpetuals | {1: 20%} | {1: 4} | Misses: quantum 1 allowance 20% of the obliged dates → 4
            perpetuals | sum: 300000 | sum: 300000, each: day | Flat sum: paid for the month → for each date met
            perpetuals | per: program, active | active | Fee rebate: worked out once, over all instruments → for each instrument
            weekly-options | series: weekly | series: all | IDX-weekly: series weekly → weekly and monthly
            weekly-options | open_interest: 0.5 | open_interest: 0.4 | Prizes: weight of open interest 0.5 → 0.4
            share-liquidity | 500000 RUB | 500000 | MINE, quantum 1: size 500,000 ₽ → 500,000
            share-liquidity | size: 500000 RUB | size: 500000 RUB, sufficient_score: 1 | MINE, quantum 1: score for that volume 0 → 1
            share-liquidity | cap: 50000 | cap: 60000 | Prize fund: cap 50,000 ₽ → 60,000 ₽
            """)
    void aChangeOfARecipeIsSaidInOneSentence(String id, String old, String fresh, String sentence) {
        assertThat(diff(Recipes.text(id), replaced(Recipes.text(id), old, fresh)))
                .containsExactly(sentence);
    }
}
