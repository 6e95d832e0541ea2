package org.kvant.web.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.web.desk.Html.figure;
import static org.kvant.web.desk.Html.rows;
import static org.kvant.web.desk.Html.text;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

/** What the desk shows for each program's own rules. */
class ProgramKindsTest {
    private static final String LADDER =
            "/obligation?participant=elm-options&date=2026-06-02&instrument=Si-quarterly&quantum=1";

    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    private static Client elm;

    @BeforeAll
    static void load() {
        FourPrograms.addTo(new MadeUp()).loadInto(PORTAL);
        elm = PORTAL.signedIn(PORTAL.trader("elm"));
    }

    @Test
    void aLadderShowsTheStrikeThatFailedIt() {
        assertThat(text(elm.get("/compliance?participant=elm-options")))
                .contains(
                        "Strike ladder: Si-quarterly, expiry 1", "Put CS − 500 55% 100 100 Put CS − 1,000 55% 100 0 ");

        Reply page = elm.get(LADDER);
        assertThat(figure(page, "result")).isEqualTo("Missed");
        assertThat(figure(page, "presence")).isEqualTo("92.85%");
        assertThat(text(page)).contains("Spread against the limit: Si-put79000", "no order had been placed yet");
        assertThat(text(elm.get(LADDER + "&rung=1")))
                .contains("Spread against the limit: Si-call80000", "The quote stood for the whole quantum");
    }

    @Test
    void aMissingPriceIsNoMissAndMarksTheRewardIncomplete() {
        Reply page = elm.get(LADDER + "&expiry=2");

        assertThat(figure(page, "result")).isEqualTo("Not measurable");
        assertThat(text(page)).contains("no settlement price of Si-9.26");
        assertThat(rows(elm.get("/reward"), "programs")).contains("USD/RUB options Incomplete");
    }

    @Test
    void aQuorumIsCountedByDateAndForTheMonth() {
        Reply page = elm.get("/compliance?participant=elm-morning");

        assertThat(figure(page, "day-quorum")).isEqualTo("27 of 43 shares, 22 needed");
        assertThat(figure(page, "month-quorum")).isEqualTo("1 of 21, 13 needed");
        assertThat(page.body()).contains("class=\"missed\" title=\"21 of 43 shares, 22 needed\"");
        assertThat(text(page)).contains("7 more dates may fail").doesNotContain("Full score");
        assertThat(elm.get("/compliance?participant=elm-morning&table=quorum&export=csv")
                        .body())
                .contains("2026-06-01,21,43,22,Missed", "2026-06-03,,43,22,Report not yet sent");
    }

    @Test
    void instrumentsThatFallTogetherAreOneConcernAndAVolumeThresholdIsAnother() {
        assertThat(text(elm.get("/month?attention=all"), "ul", "attention"))
                .containsOnlyOnce("COPPER")
                .containsPattern(
                        "ZINC, quantum 1: the next miss is one too many, and [\\d,]+ ₽ falls with it Metal futures · 2 instruments, together with COPPER")
                // Two of 42 obligations at the full 200,000.
                .contains("GOLD: a volume of 10 against the 150,000 needed, and a fixed sum of 9,524 ₽ depends on it");
    }

    @Test
    void aQuantumShowsItsHoursOnlyIfItsInstrumentsShareThem() throws IOException {
        try (TestPortal portal = new TestPortal()) {
            new MadeUp()
                    .future("PLT-9.26", "PLT", "2026-09-17", "1", "10000")
                    .future("COPPER-9.26", "COPPER", "2026-09-17", "1", "10000")
                    .enrol("fir", "metals", "PLT COPPER", "1 2")
                    .quote("fir", "PLT-9.26", MadeUp.june(1), "09:59", "19:00", "9990", "10010", 50)
                    .loadInto(portal);

            assertThat(text(portal.signedIn(portal.trader("fir")).get("/compliance")))
                    .contains("Quantum 1", "Quantum 2 10:00–19:00")
                    .doesNotContain("Quantum 1 09:00", "Quantum 1 10:00");
        }
    }

    @Test
    void fillsWithoutATradeReportAreMarked() {
        assertThat(text(elm.get("/compliance?participant=elm-gold")))
                .contains("An order log but no trade report for 2 Jun");
        assertThat(text(elm.get("/compliance?participant=elm-metals"))).doesNotContain("no trade report");
    }

    @Test
    void aProgramWithoutPrizesStandsByPresenceAndSaysItPaysNothing() {
        Reply page = elm.get("/ranking?participant=elm-gold");

        assertThat(text(page)).contains("Does not affect pay");
        assertThat(rows(page, "standings")).isEqualTo("GOLD Gold 1 of 1 50.00% — — 0 / 1");
        assertThat(rows(elm.get("/ranking?participant=elm-gold&instrument=GOLD"), "history"))
                .endsWith("1 Jun 1 of 1 100.00% — — 1 / 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"elm-options", "elm-morning", "elm-metals", "elm-gold"})
    void everyPageAnswersForEveryProgram(String participant) {
        for (String page : List.of(
                "/compliance?", "/reward?", "/projection?", "/projection/course?", "/ranking?", "/what-if?ticks=1&")) {
            assertThat(text(elm.get(page + "participant=" + participant)))
                    .as(page)
                    .doesNotContain("null", "NaN");
        }
    }
}
