package org.kvant.feeds;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kvant.live.Streamed;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Exchange;
import org.kvant.report.Reading;
import org.kvant.service.Actor;
import org.kvant.store.upload.Upload;
import org.kvant.table.ColumnMapping;
import org.kvant.testing.Client;
import org.kvant.testing.Evaluated;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;

/** Each case is a firm of its own in one workspace, which is evaluated and also imported into a portal. */
class FeedsTest {
    private static final List<FeedCase> CASES = Stream.of(FixCases.all(), TableCases.all(), QuikCases.all())
            .flatMap(cases -> cases)
            .toList();

    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    private static Evaluated evaluated;

    @BeforeAll
    static void load(@TempDir Path scratch) throws IOException {
        MadeUp exchange = new MadeUp();
        Path workspace = scratch.resolve("workspace");
        for (FeedCase feed : CASES) {
            String firm = firmOf(feed);
            // So few dates that the misses forfeit no rebate.
            exchange.participant("%1$s-1,%1$s,metals,%1$s,SILVM,2 4,2026-06-02,2026-06-09,".formatted(firm));
            Path reports = Files.createDirectories(workspace.resolve("reports/" + firm));
            for (int at = 0; at < feed.files().size(); at++) {
                Files.writeString(
                        reports.resolve("report" + at), feed.files().get(at).replace("ACC", firm));
            }
            Files.writeString(
                    Files.createDirectories(workspace.resolve("mappings/" + firm))
                            .resolve("dates.json"),
                    "{\"dates\": {\"report0\": \"2026-06-02\"}}");
        }
        silver(exchange, workspace);
        evaluated = Evaluated.of(workspace, scratch);
        assertThat(evaluated.err()).isEmpty();
        MadeUp.load(workspace, PORTAL);
    }

    static void silver(MadeUp exchange, Path workspace) throws IOException {
        exchange.price("SILVM-6.26", "70").price("SILVM-9.26", "70").writeReference(workspace);
        Files.writeString(workspace.resolve("contracts.csv"), """
                contract,asset,kind,expiry,tick,short_code
                SILVM-6.26,SILVM,future,2026-06-19,0.01,S1M6
                SILVM-9.26,SILVM,future,2026-09-18,0.01,S1U6
                """);
    }

    static List<FeedCase> cases() {
        return CASES;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesItsRightResult(FeedCase feed) {
        String firm = firmOf(feed);
        Map<Integer, Integer> seconds = new TreeMap<>();
        for (NamedCsvRecord row : evaluated.rows("presence.csv")) {
            int present = new BigDecimal("0" + row.getField("presence_seconds")).intValueExact();
            if (row.getField("participant").equals(firm + "-1") && present > 0) {
                seconds.put(LocalDate.parse(row.getField("date")).getDayOfMonth(), present);
            }
        }
        Map<Integer, Integer> expected = new TreeMap<>(feed.hours());
        expected.replaceAll((day, hours) -> hours * 3600);
        assertThat(seconds).as("%s", feed).isEqualTo(expected);
        assertThat(evaluated.reward(firm, "SILVM", "rebate")).as("%s", feed).isEqualTo(feed.rebate());

        Client script = PORTAL.api(firm);
        StringBuilder states = new StringBuilder();
        for (Upload upload : PORTAL.application().uploads().uploads().list(Actor.SYSTEM, firm, 0, 9)) {
            assertThat(upload.status()).as("%s: %s", feed, upload.error()).isEqualTo(Upload.Status.ACCEPTED);
            states.append(script.get("/api/v1/uploads/" + upload.id()).body());
        }
        for (String warning : feed.says()) {
            assertThat(states).as("%s", feed).contains(warning);
            assertThat(evaluated.out()).as("%s", feed).contains(warning);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheSameWhenStreamedAndSettledHourByHour(FeedCase feed, @TempDir Path scratch) throws IOException {
        String firm = firmOf(feed);
        Exchange exchange = PORTAL.shared().exchanges().current();
        List<ColumnMapping> mappings = List.of(new ColumnMapping(
                null, null, null, null, Map.of("file", MadeUp.june(2)), null, false, null, null, null));
        List<byte[]> files = feed.files().stream()
                .map(text -> Reading.utf8(text.replace("ACC", firm)))
                .toList();
        for (Map.Entry<Integer, Integer> present : feed.hours().entrySet()) {
            LocalDate date = MadeUp.june(present.getKey());
            try (Streamed streamed =
                    new Streamed(scratch, mappings, exchange.market(), date, exchange.duties(firm, date), files)) {
                IntStream.range(0, files.size()).forEach(file -> streamed.grow(file, files.get(file).length));
                for (int hour = 9; hour < 21; hour++) {
                    long moment = MoscowTime.nanos(date.atTime(hour, 30));
                    assertThat(streamed.live(moment))
                            .as("%s at %d:30", feed, hour)
                            .isEqualTo(streamed.batch(moment));
                }
            }
        }
    }

    @Test
    void thePortalAgreesWithEvaluate() {
        for (String file : List.of("presence.csv", "rewards.csv")) {
            assertThat(PORTAL.api(null)
                            .get("/api/v1/months/2026-06/" + file)
                            .body()
                            .lines())
                    .containsExactlyElementsOf(evaluated.file(file).lines().toList());
        }
    }

    @Test
    void aReceiptSaysFirstThatNothingCounted() {
        String firm = firmOf(CASES.stream()
                .filter(feed -> feed.name().equals("another board"))
                .findFirst()
                .orElseThrow());
        long id = PORTAL.application()
                .uploads()
                .uploads()
                .list(Actor.SYSTEM, firm, 0, 1)
                .get(0)
                .id();
        assertThat(PORTAL.signedIn(PORTAL.trader(firm)).get("/uploads/" + id).body())
                .containsPattern("notice-warn[^>]*>[^<]*report0");
    }

    @Test
    void aContractUnderAMistypedAssetIsWarnedOf(@TempDir Path scratch) {
        MadeUp exchange = new MadeUp()
                .future("MAGN-6.26", "MAGN.", "2026-06-18", "1", "10000")
                .future("MAGN-9.26", "MAGN", "2026-09-17", "1", "10000")
                .future("MAGNX-9.26", "MAGNX", "2026-09-17", "1", "10000")
                .enrol("alder", "share-futures", "MAGN", "1");
        assertThat(Evaluated.of(exchange, scratch).out())
                .contains("MAGN-6.26 is left out of the obligations", "“MAGN.”")
                .doesNotContain("MAGNX");
    }

    @Test
    void filesOfOtherMonthsAreNamedOnlyUpToAFew(@TempDir Path scratch) throws IOException {
        Path workspace = scratch.resolve("workspace");
        silver(new MadeUp().enrol("alder", "metals", "SILVM", "2"), workspace);
        for (int file = 0; file < 11; file++) {
            Files.writeString(
                    Files.createDirectories(workspace.resolve("reports/alder")).resolve("may" + file),
                    TableCases.QUOTE.replace("2026-06", "2026-05"));
        }
        assertThat(Evaluated.of(workspace, scratch).out().lines().filter(line -> line.contains("No row of")))
                .hasSize(9)
                .last()
                .asString()
                .contains("3 more files");
    }

    private static String firmOf(FeedCase feed) {
        return "f" + CASES.indexOf(feed);
    }
}
