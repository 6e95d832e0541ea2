package org.kvant.web.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.service.Actor;
import org.kvant.service.overview.Overview;
import org.kvant.testing.Client;
import org.kvant.testing.HeldForms;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.text.Formats;
import org.kvant.text.Language;
import org.kvant.text.Message;

/** On 15 June: a figure that stands on two pages, or twice on one, is the same in both places. */
class PagesAgreeTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    private static Client admin;

    /** Elm is in four programs. Oak has two participants in one, and misses both expiries on some dates. */
    @BeforeAll
    static void load() {
        MadeUp exchange = FourPrograms.addTo(MadeUp.twoFirmsThrough(june(11)))
                .participant("oak-a,oak,share-futures,OAK,MAGN,1,2026-01-01,,")
                .participant("oak-b,oak,share-futures,OAK2,MAGN,1,2026-01-01,,");
        for (int day : List.of(8, 9, 10, 11)) {
            exchange.quote("oak", "MAGN-6.26", june(day), "10:00", "10:01", "9990", "10010", 50)
                    .order("oak", "2026-06-%02dT10:00:00,OAK2,MAGN-6.26,77%d,buy,add,9990,1,limit".formatted(day, day));
        }
        exchange.withoutPrice("MAGN-6.26", june(1)).loadInto(PORTAL);
        admin = PORTAL.signedIn(PORTAL.admin());
        admin.follow(HeldForms.confirmed(
                admin,
                admin.post(
                        "/admin/months/2026-06/corrections/adjustments",
                        "participant",
                        "alder-1",
                        "amount",
                        "12.34",
                        "text",
                        "Refund")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"alder", "elm", "oak"})
    void aFirmsMoneyIsTheSameOnItsDeskItsStatementsTheOverviewAndTheRegister(String firm) {
        Client client = PORTAL.signedIn(PORTAL.trader(firm));
        String earned = Html.figure(client.get("/month"), "earned");
        Overview.FirmLine line = overview(firm);

        assertThat(earned)
                .isEqualTo(Formats.of(Language.EN).money(line.money().payable()).replace('\u00a0', ' '));
        assertThat(Html.text(client.get("/reward"))).contains(earned);
        assertThat(Html.text(client.get("/statements"))).contains(earned);
        assertThat(Html.text(admin.get("/admin/months/2026-06?q=" + firm))).contains(" " + earned + " PDF");
    }

    @ParameterizedTest
    @ValueSource(strings = {"alder", "elm", "oak"})
    void theDeskAndTheOverviewCountTheSameInstrumentsAtRisk(String firm) {
        Overview.FirmLine line = overview(firm);
        assertThat(Html.text(admin.get("/month?firm=" + firm)))
                .containsPattern("Instruments lost " + line.lost().size() + " \\D*"
                        + line.atRisk().size() + " ");
    }

    @Test
    void whatNeedsAttentionIsInOrderOfExpectedLoss() {
        List<BigDecimal> losses = admin.get("/month?firm=elm&table=attention&export=csv")
                .body()
                .lines()
                .skip(1)
                .map(row -> new BigDecimal(row.substring(row.lastIndexOf(',') + 1)))
                .toList();
        assertThat(losses).hasSizeGreaterThan(2).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void aQuantumsBadgeCountsItsRedCellsAndTheNoteTellsTheMissesInThem() {
        Reply page = admin.get("/compliance?participant=oak-a");
        assertThat(Pattern.compile("<a class=\"missed\"").matcher(page.body()).results())
                .hasSize(4);
        assertThat(page.find("class=\"state missed\" title=\"[^\"]*\">(\\d+)")).isEqualTo("4");
        assertThat(Html.text(page)).containsPattern("The 4 red cells hold [5-8] misses");
    }

    @Test
    void twoParticipantsInOneProgramAreToldApart() {
        assertThat(overview("oak").atRisk()).map(Message::toString).containsExactly("MAGN (oak-a)", "MAGN (oak-b)");
        assertThat(Html.rows(admin.get("/month?firm=oak"), "latest-misses")).contains("oak-a", "oak-b");
    }

    @Test
    void theOverviewCountsAMonthsGapsAsThePageThatItLinksTo() {
        Reply overview = admin.get("/admin/overview");
        String counted = overview.find("June 2026: (\\d+) items of reference data missing");
        String link = overview.find("href=\"([^\"]*)\">June 2026: \\d+ items").replace("&amp;", "&");
        for (String page : List.of(link, "/admin/reference?month=2026-06")) {
            assertThat(admin.get(page + "&export=csv").body().lines().skip(1)).hasSize(Integer.parseInt(counted));
        }
    }

    private static Overview.FirmLine overview(String firm) {
        return PORTAL
                .application()
                .admin()
                .overviews()
                .of(Actor.SYSTEM, MadeUp.JUNE, Duration.ofHours(1))
                .firms()
                .stream()
                .filter(line -> line.firm().id().equals(firm))
                .findFirst()
                .orElseThrow();
    }
}
