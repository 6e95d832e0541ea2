package org.kvant.program.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.kvant.program.yaml.ProgramTexts.diff;
import static org.kvant.program.yaml.ProgramTexts.read;
import static org.kvant.program.yaml.ProgramTexts.replaced;
import static org.kvant.program.yaml.ProgramTexts.shipped;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.text.Bilingual;
import org.kvant.text.Language;
import org.kvant.text.Refusal;

class ProgramFormTest {
    private static final String SHARES = shipped("share-futures");
    private static final String MAGN = "row/main/MAGN/1_2";

    @Test
    void anEditChangesItsOwnCharactersAndKeepsTheColumns() {
        assertThat(edit(SHARES, MAGN + ":size", "1 200"))
                .isEqualTo(replaced(
                        SHARES, "MAGN,   spread: 0.5%, size: 50,   min", "MAGN,   spread: 0.5%, size: 1200, min"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"metals", "usdrub-options", "brent-gold-silver", "good-morning", "share-futures"})
    void aFormSentBackUntouchedChangesNothing(String id) {
        ProgramForm form = new ProgramForm(shipped(id), null, Language.RU);
        Map<String, String> sent =
                fields(form).collect(Collectors.toMap(FormTable.Field::name, FormTable.Field::value));

        assertThat(form.with(sent)).isEqualTo(shipped(id));
        assertThat(form.grids())
                .allSatisfy(grid -> assertThat(grid.columns())
                        .noneMatch(column -> column.in(Language.RU).isBlank()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            row/main/MAGN/1_2:spread | 0,4       | MAGN, quantum 1: spread 0.5% → 0.4%
            row/main/MAGN/1_2:min    | 400 мин   | MAGN, quantum 1: minimum presence 70% → 400 min
            row/main/MAGN/1_2:expiry | 1         | MAGN, quantum 1, expiry 2: dropped
            row/main/MAGN/1_2:full   | ''        | MAGN, quantum 1: full score at 90% → none
            allowed:4                | 3         | Misses: quantum 4 allowance 2 → 3
            rebate:active            | 0,375     | Fee rebate: share of active fees 0.25 → 0.375
            rebate:cap               | 1 000 000 | Fee rebate: cap none → 1,000,000 ₽
            prize/weights:spread     | 0.5       | Prizes: weight of spread 0.6 → 0.5
            prize/main:prizes        | 31 000; 25000, 20000, 15000, 10000 | Prizes: Main, place 1 pays 30,000 ₽ → 31,000 ₽
            hours/weekend/4:hours    | 10:00-19:00 |
            instrument/MAGN:en       | M}, "K": #1 \\ | MAGN: English name MMK → M}, "K": #1 \\
            """)
    void typedValuesAreReadAsPeopleWriteThem(String field, String typed, String change) {
        assertThat(fields(new ProgramForm(SHARES, null, Language.RU)))
                .map(FormTable.Field::name)
                .contains(field);
        assertThat(diff(SHARES, edit(SHARES, field, typed)))
                .isEqualTo(Stream.ofNullable(change).toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"rebate:cap|30,000", "prize/main:prizes|30,000, 25,000", MAGN + ":spread|wide", MAGN + ":size|[1"})
    void aBadOrAmbiguousValueIsKeptAndFaultedAtItsField(String field, String typed) {
        String yaml = edit(SHARES, field, typed);
        Refusal fault = catchThrowableOfType(Refusal.class, () -> read(yaml));

        assertThat(fields(new ProgramForm(yaml, fault, Language.RU)).filter(each -> each.error() != null))
                .singleElement()
                .satisfies(
                        each -> assertThat(List.of(each.name(), each.value())).containsExactly(field, typed));
    }

    @Test
    void anInheritedValueIsOverriddenOnItsRowAndComesBackWhenCleared() {
        String options = shipped("usdrub-options");
        String field = "row/main/Si-quarterly/1/call/500:size";
        String edited = edit(options, field, "70");

        assertThat(diff(options, edited)).containsExactly("Si-quarterly, quantum 1, expiry 1, call +500: size 50 → 70");
        assertThat(edit(edited, field, "")).isEqualTo(options);
    }

    @Test
    void aRowIsCopiedToGiveAnExpiryItsOwnTerms() {
        String copied = new ProgramForm(SHARES, null, Language.RU).withRowCopied(Map.of(), MAGN);
        String split = new ProgramForm(copied, null, Language.RU)
                .with(Map.of(MAGN + ":expiry", "1", MAGN + "+:expiry", "2", MAGN + "+:size", "20"));

        assertThat(diff(SHARES, split)).containsExactly("MAGN, quantum 1, expiry 2: size 50 → 20");
        assertThat(new ProgramForm(copied, null, Language.RU).withRowRemoved(Map.of(), MAGN + "+"))
                .isEqualTo(SHARES);
    }

    @Test
    void blockStyleCommentsAndWideCharactersSurvive() {
        String yaml = """
                # 📈 made up
                id: x
                name:
                  ru: Икс
                  en: >-
                    Folded
                kind: future
                instruments: {code: A, ru: А, en: A}
                schedules: {day: {quantum: 1, hours: 10:00-19:00}}
                tables:
                - clause: c
                  schedule: day
                  rows:
                  - full: 90%
                    instrument: A
                    expiry:
                      - 1
                    spread: 1% # tight
                    size: 5
                    min: 50%
                payments:
                  kind: rebate
                  clause: r
                  active: 1 # all
                """;
        String edited = new ProgramForm(yaml, null, Language.RU)
                .with(Map.of(
                        "row/day/A/1:full",
                        "",
                        "row/day/A/1:expiry",
                        "1 2",
                        "row/day/A/1:spread",
                        "2",
                        "rebate:cap",
                        "9",
                        "name:en",
                        "Ex"));

        assertThat(edited)
                .contains(
                        "# 📈 made up",
                        "  en: Ex\nkind",
                        "  - instrument: A\n    expiry: [1, 2]\n    spread: 2% # tight",
                        "# all\n  cap: 9\n");
        assertThat(read(InstrumentEdits.add(
                                edited, new InstrumentEdits.Newcomer("B", new Bilingual("Б", "B"), "", "A")))
                        .rows())
                .hasSize(4);
    }

    @Test
    void aTextWithAnchorsHasNoForm() {
        String yaml = replaced(SHARES, "size: 100,", "size: &usual 100,");

        assertThatThrownBy(() -> new ProgramForm(yaml, null, Language.RU)).hasMessageContaining("anchors");
    }

    @Test
    void aDateIsPutInAndTakenOut() {
        String dated = ProgramText.dated(SHARES, LocalDate.of(2026, 6, 15));

        assertThat(ProgramText.read(dated, "share-futures").effectiveFrom()).isEqualTo("2026-06-15");
        assertThat(ProgramText.dated(dated, null)).isEqualTo(SHARES);
    }

    private static String edit(String yaml, String field, String typed) {
        return new ProgramForm(yaml, null, Language.RU).with(Map.of(field, typed));
    }

    private static Stream<FormTable.Field> fields(ProgramForm form) {
        return form.grids().stream().flatMap(grid -> grid.lines().stream()).flatMap(line -> line.fields().stream());
    }
}
