package org.kvant.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedNumbersTest {
    @ParameterizedTest
    @EnumSource(Language.class)
    void whateverThePortalPrintsIsReadBack(Language language) {
        Formats formats = Formats.of(language);
        Random random = new Random(16);
        for (int draw = 0; draw < 2000; draw++) {
            BigDecimal value = BigDecimal.valueOf(random.nextLong() >> (20 + random.nextInt(44)), random.nextInt(5));
            assertThat(formats.parse(formats.number(value)).orElseThrow()).isEqualByComparingTo(value);
            BigDecimal roubles = value.setScale(2, RoundingMode.DOWN);
            assertThat(formats.parse(formats.money(roubles))).contains(roubles);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "EN; 8 523,90; 8523.90",
                "RU; 8,523.90 ₽; 8523.90",
                "EN; 1,234; 1234",
                "RU; 1,234; 1.234",
                "EN; 0,125; 0.125",
                "RU; 1,200,000; 1200000",
                "RU; 22%; 22",
                "RU; +5 руб.; 5"
            })
    void theOtherLanguagesFormIsReadWhereItIsPlain(Language language, String typed, BigDecimal value) {
        assertThat(Formats.of(language).parse(typed)).contains(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ten", "1e5", "8523 90", "1,23,456", "1.234,56", "1..2", "5-", "--5"})
    void aSlipIsRefused(String typed) {
        assertThat(Language.values())
                .allMatch(language -> Formats.of(language).parse(typed).isEmpty());
    }
}
