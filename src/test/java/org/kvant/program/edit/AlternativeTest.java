package org.kvant.program.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.program.yaml.ProgramTexts.diff;
import static org.kvant.program.yaml.ProgramTexts.read;
import static org.kvant.program.yaml.ProgramTexts.shipped;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kvant.program.Reading;
import org.kvant.text.Bilingual;
import org.kvant.text.Language;

class AlternativeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            metals            | R1  | Narrow and short enrolments: added
            brent-gold-silver | R1  | Narrow and short enrolments: added
            usdrub-options    | R1  | Narrow and short enrolments: added
            share-futures     | R6  | .*: full score at \\d+% → 90%
            share-futures     | R8  | Prizes: worked out for each instrument → once, over all instruments
            metals            | R19 | Fixed sum.*: worked out for each instrument → in one mean over the whole program
            good-morning      | R20 | .*your own bid → spread × your own mid-price
            """)
    void theOtherWayChangesItsSettingAndItsWordsAndNothingElse(String id, Alternative other, String change) {
        String ours = shipped(id);
        String changed = other.applyTo(ours);

        assertThat(Alternative.of(read(ours), other.name())).contains(other);
        assertThat(other.isTakenBy(read(ours))).isFalse();
        assertThat(other.isTakenBy(read(changed))).isTrue();
        assertThat(diff(ours, changed).stream().filter(line -> !line.startsWith("Reading " + other)))
                .isNotEmpty()
                .allMatch(line -> line.matches(change));
        assertThat(read(changed).readings())
                .contains(new Reading(
                        other.name(),
                        new Bilingual(other.text().in(Language.RU), other.text().in(Language.EN))));
    }

    @Test
    void aProgramWithoutTheReadingIsNotOfferedIt() {
        assertThat(Alternative.of(read(shipped("metals")), "R6")).isEmpty();
    }
}
