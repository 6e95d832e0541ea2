package org.kvant.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.kvant.testing.MadeUp.JUNE;
import static org.kvant.testing.MadeUp.june;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.demo.MadeUpExchange;
import org.kvant.demo.MadeUpFirm;
import org.kvant.reward.MonthResult;
import org.kvant.reward.projection.Forecast;
import org.kvant.reward.projection.Projector;
import org.kvant.testing.Evaluated;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;

class ProjectionTest {
    @TempDir
    Path scratch;

    private static BigDecimal figure(NamedCsvRecord row, String column) {
        return new BigDecimal(row.getField(column));
    }

    private static Map<String, BigDecimal> totals(Evaluated result) {
        return result.rows("rewards.csv").stream()
                .collect(Collectors.toMap(
                        row -> row.getField("participant"), row -> figure(row, "amount"), BigDecimal::add));
    }

    private static MadeUp withCedarMissingEveryDate() {
        MadeUp exchange = MadeUp.twoFirmsThrough(june(10)).enrol("cedar", "share-futures", "MAGN", "1");
        MadeUp.CALENDAR
                .tradingDates(june(1), june(10))
                .forEach(date -> exchange.quote("cedar", "MAGN-6.26", date, "10:00", "11:00", "9999", "10001", 50));
        return exchange;
    }

    @Test
    void whatComesAfterTheDateIsNotLookedAt() {
        Evaluated early = Evaluated.of(MadeUp.twoFirmsThrough(june(10)), scratch, "--as-of", "2026-06-10");
        Evaluated late = Evaluated.of(
                MadeUp.twoFirmsThrough(june(30)).withoutPrice("MAGN-6.26", june(11)), scratch, "--as-of", "2026-06-10");

        assertThat(late.status()).isZero();
        assertThat(late.file("projection.csv")).isEqualTo(early.file("projection.csv"));
        assertThat(late.file("presence.csv")).contains("2026-06-10").doesNotContain("2026-06-11");
    }

    @Test
    void anEarlierPointOfTheChartIsWhatWasProjectedOnItsDate() throws IOException {
        // Cedar loses the instrument between the first point and the last.
        MadeUp exchange = withCedarMissingEveryDate();
        try (TestPortal portal = new TestPortal()) {
            exchange.loadInto(portal);
            MonthResult now = portal.shared().months().today(JUNE).result();
            for (LocalDate date : List.of(june(2), june(5), june(10))) {
                assertThat(Evaluated.of(exchange, scratch, "--as-of", date.toString())
                                .rows("projection.csv"))
                        .hasSize(3)
                        .allSatisfy(row -> assertThat(Projector.asOf(
                                        now,
                                        now.participant(row.getField("participant"))
                                                .orElseThrow(),
                                        date))
                                .isEqualTo(new Forecast.Range(
                                        figure(row, "earned"),
                                        figure(row, "expected"),
                                        figure(row, "low"),
                                        figure(row, "high"))));
            }
        }
    }

    @Test
    void aReportNotYetSentIsNoMiss() {
        Evaluated result = Evaluated.of(MadeUp.twoFirmsThrough(june(10)), scratch, "--as-of", "2026-06-26");

        NamedCsvRecord alder = result.rows("projection.csv").get(0);
        assertThat(result.obligation("alder", june(22), 1, "MAGN-9.26").getField("met"))
                .isEmpty();
        assertThat(figure(alder, "earned")).isEqualByComparingTo("350");
        assertThat(figure(alder, "expected")).isBetween(new BigDecimal("22000"), new BigDecimal("31050"));
    }

    @Test
    void aLostInstrumentIsExpectedToPayNothing() {
        MadeUp exchange = withCedarMissingEveryDate();

        assertThat(Evaluated.of(exchange, scratch, "--as-of", "2026-06-10").file("projection.csv"))
                .contains("cedar-1,share-futures,0.00,0.00,0.00,0.00");
    }

    /** The estimate has a fast path of its own; a day before the end it must all but agree with the exact one. */
    @Test
    void itConvergesOnTheFinalRewardInEveryProgram() {
        MadeUpExchange madeUp = new MadeUpExchange(1, MadeUpFirm.ALL, JUNE, june(30));
        Path workspace = scratch.resolve("workspace");
        madeUp.writeReference(workspace);
        for (MadeUpFirm firm : MadeUpFirm.ALL.subList(0, 2)) {
            madeUp.writeReports(workspace, "june", firm, MadeUp.CALENDAR.datesOf(JUNE));
        }

        Evaluated last = Evaluated.of(workspace, scratch, "--as-of", "2026-06-30");
        Evaluated dayBefore = Evaluated.of(workspace, scratch, "--as-of", "2026-06-29");

        Map<String, BigDecimal> paid = totals(last);
        assertThat(last.rows("projection.csv"))
                .allSatisfy(row -> assertThat(List.of("earned", "expected", "low", "high"))
                        .allSatisfy(column ->
                                assertThat(figure(row, column)).isEqualTo(paid.get(row.getField("participant")))));
        assertThat(dayBefore.rows("projection.csv"))
                .filteredOn(row -> row.getField("participant").startsWith("alder"))
                .hasSize(5)
                .allSatisfy(row -> assertThat(figure(row, "expected"))
                        .isCloseTo(paid.get(row.getField("participant")), withinPercentage(6))
                        .isBetween(figure(row, "low"), figure(row, "high")));
    }
}
