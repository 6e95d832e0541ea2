package org.kvant.program.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kvant.program.yaml.ProgramTexts.read;
import static org.kvant.program.yaml.ProgramTexts.replaced;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.text.Refusal;

class InvalidProgramTest {
    private static final String VALID = """
            id: made-up
            name: {ru: Пример, en: Example}
            effective_from: 2026-06-15
            kind: future
            instruments:
              - {code: AAA, ru: А, en: A, months: [3, 6]}
              - {code: BBB, ru: Б, en: B, kind: option, strike_step: 500}
            schedules:
              day: [{quantum: 1, hours: 10:00-19:00, special: {2026-06-12: 10:00-18:00}}]
              night: [{quantum: 2, session: trading, hours: 19:00-23:00}]
            tables:
              - clause: one
                schedule: day
                rows:
                  - {instrument: AAA, expiry: 1, spread: 0.5%, size: 10, min: 70%, full: 90%}
                  - {instrument: BBB, expiry: 1, option: call, strike: 0, slope: 6, floor: 35, size: 5, min: 55%}
                  - {instrument: BBB, expiry: 1, option: put, strike: 0, slope: 6, floor: 30, size: 5, min: 50%}
              - {clause: two, schedule: night, rows: [{instrument: AAA, expiry: 2, spread: 1%, size: 20, min: 60 min}]}
            misses: {clause: m, counted_per: expiry, allowed: {1: 5, 2: 2}, voids: instrument, fall_together: [[AAA, BBB]]}
            quorum: {clause: q, day: 50%, month: 60%}
            payments:
              - {kind: rebate, clause: r, active: 0.25}
              - {kind: fixed, clause: f, instruments: [AAA], quanta: [2], low: 100, high: 200, divisor: 2}
              - kind: prize
                clause: p
                weights: {time: 0.2, volume: 0.2, spread: 0.6}
                time_factors: {85%: 1, 0%: 0.3}
                leagues: [{id: x, ru: Х, en: X, quanta: [1], prizes: [9]}, {id: y, ru: У, en: Y, quanta: [2], prizes: [7]}]
            admission: {clause: a, single_account: true}
            readings: [{id: R1, ru: Раз, en: One}, {id: R2, ru: Два, en: Two}]
            """;

    @Test
    void theTextThatTheCasesSpoilIsValid() {
        assertThat(read(VALID).rows()).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kind: future       | kind: future: x        |  4 | this is not valid YAML
            id: made-up        | id: made up            |  1 | id must be a code
            id: made-up        | id:                    |  1 | id must be a value
            id: made-up        | # no id                |  2 | “id” is missing
            kind: future       | sort: future           |  4 | unknown key “sort”
            kind: future       | id: again              |  4 | “id” is given twice
            kind: future       | kind: bond             |  4 | one of future, option, share
            {ru: Пример, en: Example} | Example         |  2 | name must be a list of key: value pairs
            2026-06-15         | 15.06.2026             |  3 | a date such as
            months: [3, 6]     | months: [3, 13]        |  6 | from 1 to 12
            months: [3, 6]     | months: []             |  6 | months must be a value
            code: BBB          | code: AAA              |  7 | “AAA” is given twice
            , strike_step: 500 | ''                     |  7 | “strike_step” is missing
            strike_step: 500   | strike_step: 0         |  7 | more than zero
            strike_step: 500}  | strike_step: 500}~  - {code: C, ru: В, en: C} | 8 | C stands in no table
            10:00-19:00        | 19:00-10:00            |  9 | a start and a later end
            19:00-23:00}       | 19:00-23:00}, {quantum: 2, hours: 08:00-09:00} | 10 | “quantum 2” is given twice
            session: trading   | session: night         | 10 | one of trading, weekend
            schedule: day      | schedule: noon         | 13 | one of day, night
            instrument: AAA    | instrument: CCC        | 15 | has no instrument CCC
            spread: 0.5%       | spread: wide           | 15 | a limit in price units
            spread: 0.5%       | spread: 101%           | 15 | a percentage up to 100%
            spread: 0.5%       | spread: 0%             | 15 | more than zero
            spread: 0.5%       | spread: 0,5%           | 15 | “5%” stands alone after a comma
            size: 10           | size: 1.5              | 15 | a whole number
            size: 10           | size: 0                | 15 | more than zero
            size: 10           | size: 10, floor: -1    | 15 | zero or more
            size: 10           | size: 10, floor: 1e3   | 15 | a number such as
            size: 10           | size: 10, strike: 0    | 15 | for options only
            size: 10           | size: 10, base: bid, floor: 1 | 15 | does not go with “base: bid”
            size: 10           | size: 10, base: intraday | 15 | “intraday_from” is missing
            size: 10           | size: 10, base: intraday, intraday_from: noon | 15 | a time such as
            size: 10           | size: 10, except_expiry_day: yes | 15 | one of true, false
            size: 10           | size: 10, volatile_from: 3%, volatile_spread: 11 | 15 | from 0 to 10
            70%, full: 90%     | 500 min                | 15 | no longer than the quantum (10:00–18:00)
            min: 70%           | min: 0%                | 15 | more than zero and no longer
            full: 90%          | full: 60%              | 15 | full score is below the minimum
            floor: 35          | floor: 35, spread: 1%  | 16 | does not go with “slope”
            option: put        | option: call           | 17 | BBB already has a row for quantum 1, expiry 1
            min: 50%           | min: 50%, full: 80%    | 17 | must share their days
            19:00-23:00        | 18:00-23:00            | 18 | quanta 2 and 1 of AAA overlap
            10:00-18:00        | 10:00-20:00            | 18 | overlap
            quantum: 2         | quantum: 1             | 18 | has other hours in an earlier table
            {1: 5, 2: 2}       | {1: 5}                 | 19 | no allowance is given for quantum 2
            {1: 5, 2: 2}       | {1: 5, 2: 2, 3: 1}     | 19 | has no quantum 3
            {1: 5, 2: 2}       | {1: 32, 2: 2}          | 19 | from 0 to 31
            [[AAA, BBB]]       | [AAA, BBB]             | 19 | two or more instruments
            [[AAA, BBB]]       | [[AAA, AAA]]           | 19 | “AAA” is given twice
            day: 50%           | day: 22                | 20 | a percentage
            , active: 0.25     | ''                     | 22 | “active / passive” is missing
            active: 0.25       | active: 0.25, low: 1   | 22 | unknown key “low”
            instruments: [AAA] | instruments: [BBB]     | 23 | covers no row
            instruments: [AAA] | instruments: [CCC]     | 23 | has no instrument CCC
            high: 200          | high: 50               | 23 | below the low sum
            divisor: 2         | divisor: 0             | 23 | from 1 to 1,000
            active: 0.25}      | active: 0.25}~  - {kind: rebate, clause: s, passive: 1} | 23 | already pays for
            , 0%: 0.3          | ''                     | 27 | “0%” is missing
            , 0%: 0.3          | , 85.0%: 2, 0%: 0.3    | 27 | “85.0%” is given twice
            id: y              | id: x                  | 28 | “x” is given twice
            single_account: true | exempt_places: -1    | 29 | a whole number
            id: R2             | id: R1                 | 30 | “R1” is given twice
            expiry: 2,         | expiry: [2, 2],        | 18 | already has a row
            en: X, quanta: [1] | en: X, quanta: [1, 1]  | 28 | “1” is given twice
            size: 10           | size: 10 RUB           | 15 | for shares only
            size: 10           | size: 10, sufficient_score: 1 | 15 | “sufficient” is missing
            size: 10           | size: 10, sufficient: 1, sufficient_score: 2 | 15 | from −1 to 1
            min: 70%           | min: 4 hours           | 15 | or a time such as 20 min
            months: [3, 6]     | perpetual: true        | 15 | a perpetual future has no expiry
            months: [3, 6]     | series: weekly         |  6 | for options only
            strike_step: 500   | strike_step: 500, perpetual: true | 7 | for futures only
            {1: 5, 2: 2}       | {1: many, 2: 2}        | 19 | the allowance of quantum 1 must be
            divisor: 2         | shared_mean: true      | 23 | it needs “per: program”
            kind: rebate       | kind: bonus            | 22 | no payment of the kind “bonus”
            """)
    void aFaultIsRefusedWithItsLineAndCause(String old, String fresh, int line, String cause) {
        assertThatThrownBy(() -> read(replaced(VALID, old, fresh.replace('~', '\n'))))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("test.yaml, line " + line + ":")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "# only a comment",
                "id: \u0000",
                "- a list",
                "a: 1\n---\nb: 2",
                "id: !!java.io.File [x]",
                "&a [*a]"
            })
    void whatIsNoProgramAtAllIsRefused(String text) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(Refusal.class).hasMessageStartingWith("test.yaml");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileFromWindowsReadsTheSame(String charset) throws IOException {
        byte[] file = ("\ufeff" + VALID.replace("\n", "\r\n")).getBytes(charset);

        assertThat(read(ProgramYaml.decode(file))).isEqualTo(read(VALID));
    }

    @Test
    void allFaultsAreToldAtOnceAndNoneThatOnlyFollowsFromAnother() {
        String spoilt = VALID.replace("strike_step: 500", "strike_step: -5")
                .replace("19:00-23:00", "evening")
                .replace("spread: 0.5%, size: 10, min: 70%", "spread: wide, sise: 10, min: often")
                .replace("day: 50%", "day: half")
                .replace("high: 200", "high: 50")
                .replace("id: R2", "id: R1");

        assertThatThrownBy(() -> read(spoilt))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(ProgramFaults.in(refusal))
                                .map(fault -> fault.place().line() + " "
                                        + fault.reason().toString().replaceFirst("( must|;).*", ""))
                                .containsExactlyInAnyOrder(
                                        "7 strike_step",
                                        "10 hours",
                                        "15 unknown key “sise”",
                                        "15 “size” is missing",
                                        "15 spread",
                                        "15 min",
                                        "20 day",
                                        "23 the high sum is below the low sum",
                                        "30 “R1” is given twice"));
    }

    @Test
    void aWrongValueThatNothingReadsStillDoesNotSpoilAStoredFile() {
        assertThat(read(replaced(VALID, "months: [3, 6]", "months: [3, 6], strike_step: 0")))
                .isEqualTo(read(VALID));
    }

    @Test
    void aNoBreakSpaceIsASpace() {
        assertThat(read(VALID.replace(' ', '\u00a0'))).isEqualTo(read(VALID));
    }

    @Test
    void aCodePageIsNotGuessed() {
        assertThatThrownBy(() -> ProgramYaml.decode(VALID.getBytes("windows-1251")))
                .hasMessage("save the file as UTF-8");
    }

    @Test
    void theManualsExampleIsAProgram() throws IOException {
        Matcher example = Pattern.compile("```yaml\n(id: .*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/programs.md")));

        assertThat(example.find()).isTrue();
        assertThat(read(example.group(1)).id()).isEqualTo("index-futures");
    }
}
