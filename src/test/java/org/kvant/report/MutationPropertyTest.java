package org.kvant.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kvant.market.Contract;
import org.kvant.tape.merge.TapeReports;
import org.kvant.text.Language;

class MutationPropertyTest {
    private static final int SEEDS = Integer.getInteger("seeds", 3);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aDamagedReportGivesAResultOrAClearRefusal(DayFormat format) {
        Reading reading = new Reading(folder).with(DayFormat.MAPPINGS);
        int refused = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 1_000_003L + format.ordinal());
            List<byte[]> files = format.write(RandomDay.of(random, 5), new Saving(random));
            for (byte[] file : files) {
                refused += Mutations.offer(file, random, damaged -> {
                    List<byte[]> all = new ArrayList<>(List.of(damaged));
                    all.addAll(files);
                    play(reading.reports(all));
                });
            }
        }
        assertThat(refused).isPositive();
        assertThat(reading.filesLeft())
                .allMatch(file -> file.getFileName().toString().startsWith("tape"));
    }

    @Test
    void aDamagedWorkbookGivesAResultOrAClearRefusal() {
        Reading reading = new Reading(folder);
        byte[] book = SavedFormsTest.workbook(sheet -> sheet.value(1, 3, 7));
        assertThat(Mutations.offer(book, new Random(1), damaged -> play(reading.reports(List.of(damaged)))))
                .isPositive();
    }

    private static void play(TapeReports reports) {
        for (LocalDate date : reports.dates()) {
            for (Contract contract : Reading.CONTRACTS.all()) {
                Reading.events(reports, date, contract);
                Reading.trades(reports, date, contract);
                reports.notices(date, contract)
                        .forEach(notice ->
                                assertThat(notice.what().in(Language.RU)).isNotBlank());
            }
        }
    }
}
