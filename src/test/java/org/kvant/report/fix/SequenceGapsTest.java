package org.kvant.report.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kvant.report.Reading;

class SequenceGapsTest {
    /** Each message is its type and number, with any further fields after a slash. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            8:1 0:2 8:3;
            8:1 8:5; 1-5
            8:5 8:4 8:1; 1-4
            8:1 8:4 8:2/43=Y 8:3/43=Y;
            8:1 8:5 8:2/43=Y; 2-5
            8:1 8:5 4:2/123=Y/36=5;
            8:1 4:9/36=7 8:7; 1-7
            8:1 8:2 8:3 A:1/141=Y 8:3; 1-3
            8:8 8:9 A:1 8:2;
            8:1 D:1/49=FIRM D:7/49=FIRM 8:2;
            8:8 8:1/52=20260603-04:00:00;
            """)
    void onlyNumbersThatTheGatewayNeverMadeUpForAreReported(String messages, String gaps, @TempDir Path folder) {
        StringBuilder log = new StringBuilder();
        for (String message : messages.split(" ")) {
            log.append("8=FIX.4.4|35=" + message.replaceFirst(":", "|34=").replace('/', '|')
                    + "|49=GATE|52=20260602-04:00:00|150=I|10=000|\n");
        }
        assertThat(new Reading(folder)
                        .tape(log.toString()).contents().notices().stream()
                                .map(notice -> notice.what()
                                        .toString()
                                        .replaceFirst(
                                                ".*between (\\d+) at 2026-06-02 07:00:00 and (\\d+) .*", "$1-$2")))
                .containsExactlyElementsOf(Stream.ofNullable(gaps).toList());
    }
}
