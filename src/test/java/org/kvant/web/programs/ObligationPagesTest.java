package org.kvant.web.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.bundled.ProgramFiles;
import org.kvant.program.ProgramVersion;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

class ObligationPagesTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    private static final Instant MONDAY_NOON = Instant.parse("2026-06-15T09:00:00Z");

    @BeforeAll
    static void load() {
        MadeUp.twoFirmsThrough(june(1))
                .withoutPrice("MAGN-6.26", june(16))
                .share("SBER")
                .enrol("cedar", "good-morning", "", "")
                .future("BR-7.26", "BR", "2026-07-01", "0.01", "70")
                .future("BR-8.26", "BR", "2026-08-03", "0.01", "70")
                .price("BR-8.26", june(15), "70", "80")
                .enrol("dogwood", "brent-gold-silver", "BR", "1")
                .loadReferenceInto(PORTAL);
    }

    @AfterEach
    void resetClock() {
        PORTAL.clock().set(MONDAY_NOON);
    }

    @Test
    void anEngineGetsItsOwnRowsInOneFormWhateverItsLanguage() {
        Reply csv = PORTAL.api("alder").header("Accept-Language", "ru").get("/api/v1/obligations.csv?date=2026-06-02");

        assertThat(csv.body().lines())
                .containsExactly(
                        "participant,program,date,instrument,quantum,expiry,contract,short_code,start,end,spread_limit,limit_unit,"
                                + "limit_changes_at,later_spread_limit,tick,min_size,required_seconds,sufficient_volume,unknown,size_unit",
                        "alder-1,share-futures,2026-06-02,MAGN,1,1,MAGN-6.26,,10:00:00,19:00:00,50,price,,,1,50,22680,,,quantity");
        assertThat(PORTAL.api(null).get("/api/v1/obligations.csv").body()).contains("alder-1", "birch-1");
        assertThat(PORTAL.api("alder").get("/api/v1/obligations.csv?firm=birch").status())
                .isEqualTo(404);
        assertThat(PORTAL.signedIn(PORTAL.trader("alder"))
                        .get("/obligations?firm=birch")
                        .status())
                .isEqualTo(404);
        assertThat(PORTAL.api("alder")
                        .get("/api/v1/obligations.json?date=tomorrow")
                        .status())
                .isEqualTo(400);
    }

    @Test
    void limitsComeInPerCentOrChangeAtTheClearing() {
        assertThat(PORTAL.api("cedar")
                        .get("/api/v1/obligations.csv?date=2026-06-15")
                        .body())
                .contains("SBER,,07:00:00,07:30:01,0.12,percent_of_bid,,,0.01,2600,1200,1040000,");
        assertThat(PORTAL.api("dogwood").get("/api/v1/obligations.json").body())
                .contains(
                        "\"spread_limit\":0.21,\"limit_unit\":\"price\",\"limit_changes_at\":\"14:00:00\",\"later_spread_limit\":0.24");
    }

    @Test
    void aMissingPriceGivesItsReasonAndNoFigure() {
        assertThat(PORTAL.api("alder")
                        .get("/api/v1/obligations.json?date=2026-06-17")
                        .body())
                .containsPattern("\"spread_limit\":null[^}]*\"min_size\":50,[^}]*\"unknown\":\"[^\"]*MAGN-6.26");
        assertThat(PORTAL.signedIn(PORTAL.trader("alder"))
                        .get("/obligations?date=2026-06-17")
                        .body())
                .contains("Not known yet");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-06-15T03:00:00Z,2026-06-15",
        "2026-06-15T15:59:00Z,2026-06-15",
        "2026-06-15T16:00:00Z,2026-06-16",
        "2026-06-05T17:00:00Z,2026-06-08"
    })
    void theDefaultIsTheFirstSessionWithSomethingLeftToQuote(Instant now, String date) {
        PORTAL.clock().set(now);

        assertThat(PORTAL.api("alder").get("/api/v1/obligations.json").body())
                .startsWith("{\"date\":\"" + date + "\",\"session\":\"trading\"");
    }

    @Test
    void thePageShowsOneParticipantAtATime() {
        Client admin = PORTAL.signedIn(PORTAL.admin());

        assertThat(admin.get("/obligations").body())
                .contains("MAGN-6.26", "participant=dogwood-1")
                .doesNotContain("BR-8.26");
        assertThat(admin.get("/obligations?participant=dogwood-1").body())
                .contains("BR-8.26", "0.24 from 14:00")
                .doesNotContain("MAGN-6.26");
        assertThat(PORTAL.signedIn(PORTAL.trader("alder"))
                        .get("/obligations?participant=dogwood-1")
                        .body())
                .doesNotContain("BR-8.26");
    }

    @Test
    void aDateWithoutASessionIsEmpty() {
        Client alder = PORTAL.signedIn(PORTAL.trader("alder"));

        assertThat(alder.get("/obligations?date=2041-01-01").body()).contains("no session on this date");
        assertThat(alder.get("/obligations?date=2041-01-01&export=json").body())
                .isEqualTo("{\"date\":\"2041-01-01\",\"session\":null,\"obligations\":[]}");
        assertThat(alder.get("/obligations?program=nothing").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "ru"})
    void everyProgramCanBeReadAndExported(String language) {
        Client alder = PORTAL.signedIn(PORTAL.trader("alder")).header("Accept-Language", language);

        for (ProgramVersion version : ProgramFiles.shipped()) {
            String url = ProgramUrls.program(version.program().id());
            assertThat(List.of("", "?tab=rules", "?tab=readings", "?export=xlsx"))
                    .allMatch(part -> alder.get(url + part).status() == 200);
            assertThat(alder.get(url + "?export=csv").body().lines())
                    .hasSize(version.program().rows().size() + 1);
            assertThat(alder.get("/obligations?export=xlsx&program="
                                    + version.program().id())
                            .status())
                    .isEqualTo(200);
        }
    }
}
