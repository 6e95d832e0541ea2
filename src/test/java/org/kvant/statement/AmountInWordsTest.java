package org.kvant.statement;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kvant.text.Language;

class AmountInWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.00       | Ноль рублей 00 копеек | Zero roubles 00 kopecks
            1.01       | Один рубль 01 копейка | One rouble 01 kopeck
            -112.12    | Минус сто двенадцать рублей 12 копеек | Minus one hundred twelve roubles 12 kopecks
            21002.22   | Двадцать одна тысяча два рубля 22 копейки | Twenty-one thousand two roubles 22 kopecks
            2000000.50 | Два миллиона рублей 50 копеек | Two million roubles 50 kopecks
            1011940.99 | Один миллион одиннадцать тысяч девятьсот сорок рублей 99 копеек | One million eleven thousand nine hundred forty roubles 99 kopecks
            5000002000 | Пять миллиардов две тысячи рублей 00 копеек | Five billion two thousand roubles 00 kopecks
            """)
    void wordsAgreeInNumberAndGender(BigDecimal amount, String russian, String english) {
        assertThat(AmountInWords.of(amount, Language.RU)).isEqualTo(russian);
        assertThat(AmountInWords.of(amount, Language.EN)).isEqualTo(english);
    }
}
