package org.kvant.service.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckDigitsTest {
    /** The Moscow Exchange, Sberbank, Gazprom, VTB, and the usual example of twelve digits. */
    @ParameterizedTest
    @ValueSource(strings = {"7702077840", "7707083893", "7736050003", "7702070139", "500100732259"})
    void aRealInnHoldsAndNoOtherLastDigitDoes(String inn) {
        assertThat(withEachDigitAt(inn, inn.length() - 1).filter(CheckDigits::innHolds))
                .containsExactly(inn);
    }

    /** The worked examples of procedure No. 515: at an office of the Bank of Russia, and at a bank. */
    @ParameterizedTest
    @CsvSource({"40102810100000010001, 049805000", "40602810700000000025, 049805746"})
    void anAccountHoldsAndNoSlipOfOneDigitDoes(String account, String bic) {
        assertThat(IntStream.range(0, 20)
                        .boxed()
                        .flatMap(at -> withEachDigitAt(account, at))
                        .filter(each -> CheckDigits.accountHolds(each, bic)))
                .containsOnly(account);
    }

    /** The procedure's example, and Sberbank's. */
    @ParameterizedTest
    @CsvSource({"30101810800000000746, 049805746", "30101810400000000225, 044525225"})
    void aCorrespondentAccountHasOneKey(String account, String bic) {
        assertThat(withEachDigitAt(account, 8).filter(each -> CheckDigits.correspondentHolds(each, bic)))
                .containsExactly(account);
    }

    private static Stream<String> withEachDigitAt(String digits, int at) {
        return IntStream.range(0, 10).mapToObj(digit -> digits.substring(0, at) + digit + digits.substring(at + 1));
    }
}
