package org.kvant.program.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DraftMergeTest {
    @ParameterizedTest
    @CsvSource({
        "abcd, aXcd, abYd, aXYd",
        "abcd, aXcd, aYcd, aYcd",
        "abcd, aXXd, abYd, aXYd",
        "abcd, bcd, abcdY, bcdY",
        "abcd, aXbcd, aYcd, aXYcd",
        "abcd, aXbcd, aXbcd, aXbcd",
        "abcd, abcdX, abcd, abcdX",
        "abcd, abcd, dYa, dYa"
    })
    void bothChangesAreKeptAndMineWinsALine(String base, String theirs, String mine, String merged) {
        assertThat(DraftMerge.merge(lines(base), lines(theirs), lines(mine))).isEqualTo(lines(merged));
    }

    @Test
    void aHunkNamesItsFirstLine() {
        assertThat(DraftMerge.between(lines("abcd"), lines("abXYd")))
                .containsExactly(new DraftMerge.Hunk(2, List.of("c"), List.of("X", "Y")));
    }

    private static String lines(String letters) {
        return letters.replaceAll(".", "$0\n");
    }
}
