package org.kvant.report.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kvant.report.Reading.DATE;
import static org.kvant.report.Reading.SHARE;
import static org.kvant.report.Reading.events;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.report.Reading;
import org.kvant.tape.merge.TapeReports;

class FixLogTest {
    private static final String NEW = message("00", "150=0|37=7|11=first|44=15|38=3|151=3|9412=250501");
    private static final String REPLACE = message("01", "150=5|37=8|11=second|41=first|44=16|38=2|151=2");

    private Reading reading;

    @BeforeEach
    void start(@TempDir Path folder) {
        reading = new Reading(folder);
    }

    @Test
    void aReplaceFindsItsOldOrderByEitherNumberAndInEitherDirection() {
        for (TapeReports reports : List.of(
                reading.reports(NEW + REPLACE),
                reading.reports(REPLACE + NEW),
                reading.reports(NEW, REPLACE.replace("41=first", "9945=7")))) {
            assertThat(events(reports, DATE, SHARE))
                    .containsExactlyInAnyOrder(
                            "07:00:00.250501 A1 7 BUY ADD LIMIT 15 x300",
                            "07:00:01 A1 7 BUY CANCEL LIMIT 16 xall",
                            "07:00:01 A1 8 BUY ADD LIMIT 16 x200");
        }
    }

    @Test
    void aReplaceOfAnUnknownOrderIsReported() {
        assertThat(Reading.notices(reading.tape("Logon\n" + REPLACE).contents().notices()))
                .containsExactly("not-a-message x1", "unknown-replaced x1");
    }

    @Test
    void marketAndImmediateOrdersNeverRest() {
        TapeReports reports = reading.reports(message("00", "150=0|37=7|38=1|151=1")
                + message("00", "150=F|37=7|17=5|B|1|31=15|32=1|151=0|851=2")
                + message("01", "150=0|37=8|44=15|59=3|38=1|151=1"));
        assertThat(events(reports, DATE, SHARE)).hasSize(3).allMatch(event -> event.contains(" IOC "));
        assertThat(Reading.trades(reports, DATE, SHARE))
                .containsExactly("07:00 A1 #5 of 7 BUY IOC ACTIVE 15 x100 fee 0.00");
        assertThat(Reading.notices(reports.notices(DATE, SHARE))).containsExactly("no-fee x1");
    }

    @Test
    void lotsOfAnUnknownSizeAreRefused() {
        TapeReports reports = reading.reports(NEW.replace("20260602", "20250602"));
        assertThatThrownBy(() -> events(reports, LocalDate.of(2025, 6, 2), SHARE))
                .hasMessageContaining("the lot size of AFKS on 2 Jun 2025 is not known");
    }

    private static String message(String second, String fields) {
        return "8=FIX.4.4|9=1|35=8|1=A1|55=AFKS|336=TQBR|54=1|60=20260602-04:00:" + second + "|" + fields
                + "|10=000|\n";
    }
}
