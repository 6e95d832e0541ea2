package org.kvant.web.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.kvant.market.Position;
import org.kvant.program.Instrument;
import org.kvant.rules.Recipes;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.web.Urls;

/** The manual's recipes and a program that pays nothing, from their drafts to a closed month. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class RecipesInPortalTest {
    private static final String INTEREST = "/admin/open-interest";
    private static final Pattern LINK = Pattern.compile(
            "(?:href|hx-get)=\"(/(?:month|compliance|reward|ranking|projection|what-if|obligation)\\b[^\"#]*)");

    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    private static Client admin;
    private static Client alder;

    @BeforeAll
    static void publishAndReport() {
        PORTAL.clock().set(Instant.parse("2026-06-30T20:00:00Z"));
        admin = PORTAL.signedIn(PORTAL.admin());
        Recipes.IDS.forEach(id -> publish(id, Recipes.text(id)));
        publish(
                "unpaid",
                Recipes.text("perpetuals")
                        .replace("id: perpetuals", "id: unpaid")
                        .replaceFirst("(?s)payments:.*", ""));
        Recipes.shares(Recipes.weeklyOptions(Recipes.perpetuals(new MadeUp())))
                .participant("alder-4,alder,unpaid,ALDER,,,2026-01-01,,")
                .participant("elm-1,elm,share-liquidity,ELM,MINE,,2026-01-01,,")
                .loadInto(PORTAL);
        alder = PORTAL.signedIn(PORTAL.trader("alder"));
    }

    private static void publish(String id, String yaml) {
        Drafting draft = new Drafting(
                admin, admin.post("/admin/drafts", "id", id, "ru", id, "en", id).location());
        draft.post("/yaml", "yaml", yaml);
        for (String part : List.of("", "/rules", "/instruments", "/review")) {
            assertThat(admin.get(draft.url() + part).status()).isEqualTo(200);
        }
        assertThat(draft.publish("2026-01-01", "New").status()).isEqualTo(303);
    }

    private static Reply load(String rows, String... fields) {
        return admin.postFile(INTEREST, "file", "positions.csv", rows.getBytes(StandardCharsets.UTF_8), fields);
    }

    @Test
    @Order(1)
    void openInterestIsLoadedByDateAndNotOverwrittenUnasked() {
        String rows = Recipes.openInterest(MadeUp.TRADING_DATES.subList(0, 20));
        assertThat(admin.get(INTEREST).body()).contains("not loaded");

        assertThat(load(rows.replace("-300", "-30")).status()).isEqualTo(303);
        assertThat(load(rows).body()).contains("Nothing was loaded. 1 Jun 2026 already has 3 positions");
        assertThat(load(rows + "2026-06-30,ELM,none,1\n", "replace", "on").body())
                .contains("positions.csv, line 62");
        assertThat(load(rows, "replace", "on").status()).isEqualTo(303);
        assertThat(load(admin.get(INTEREST + "?export=csv").body()).status()).isEqualTo(303);
        assertThat(PORTAL.stores().openInterest().ofOpenMonths())
                .hasSize(60)
                .contains(new Position(june(1), "ALDER", "call-2026-06-04", -300));
    }

    @Test
    @Order(2)
    void everyPageOfTheRunningMonthOpens() {
        assertThat(walk())
                .anyMatch(url -> url.startsWith("/reward/line") && url.contains(Urls.encode(Instrument.WHOLE)));
        assertThat(alder.get("/what-if?month=2026-06&participant=alder-1&ticks=1&percent=0&instrument=GOLDF")
                        .body())
                .contains("1,000,000.00");
        // 1% more makes the 999,000 of the first two dates enough: 21 x 2,000.
        assertThat(alder.get("/what-if?month=2026-06&participant=alder-3&ticks=0&percent=1&instrument=MILL")
                        .body())
                .contains("42,000.00");
        assertThat(alder.get("/obligations?date=2026-06-15&participant=alder-3").body())
                .contains("1,000,000\u00a0₽");
        assertThat(admin.get("/admin/rankings?month=2026-06&program=weekly-options")
                        .body())
                .contains("of which open interest 7.5");
    }

    @Test
    @Order(3)
    void todayPricesALastMissByThePaymentsPerProgram() {
        PORTAL.clock().set(Instant.parse("2026-06-30T09:00:00Z"));

        Reply today = PORTAL.signedIn(PORTAL.trader("alder")).get("/today");

        // A fifth miss in gold leaves 420,000 of the index's rebate out of 1,000,000. MILL would lose 2,000 and a
        // rebate of 10. The first is a mean of 20 runs, of which one draws an outage today and adds 20,000 / 20.
        assertThat(today.body()).contains("581,000", "2,010");
    }

    @Test
    @Order(4)
    void theMonthClosesOnlyWithItsOpenInterestAndTheStatementHasEveryLine() throws IOException {
        PORTAL.clock().set(Instant.parse("2026-07-03T09:00:00Z"));
        admin = PORTAL.signedIn(PORTAL.admin());
        alder = PORTAL.signedIn(PORTAL.trader("alder"));
        Client script = PORTAL.api(null);
        PORTAL.application().finishJobs();
        assertThat(script.post("/api/v1/months/2026-06/close").body())
                .contains("needs the open interest of 30 Jun 2026");

        load(Recipes.openInterest(List.of(june(30))));
        PORTAL.application().finishJobs();
        assertThat(script.post("/api/v1/months/2026-06/close").status()).isEqualTo(200);
        PORTAL.application().finishJobs();

        assertThat(script.get("/api/v1/months/2026-06/rewards.csv").body())
                .contains(
                        "alder-1,perpetuals,,fixed,300000.00,true",
                        "alder-2,weekly-options,IDX-weekly,prize,50000.00,true");
        // 1,000,000 + 87,172.62 + 90,195
        try (PDDocument act = Loader.loadPDF(
                PORTAL.api("alder").get("/api/v1/months/2026-06/statement.pdf").bytes())) {
            assertThat(new PDFTextStripper().getText(act))
                    .contains("Σ")
                    .containsPattern("1.177.367.62")
                    .containsPattern("700.000.00");
        }
        assertThat(PORTAL.api("alder")
                        .get("/api/v1/months/2026-06/statement.xlsx")
                        .status())
                .isEqualTo(200);
        assertThat(load(Recipes.openInterest(List.of(june(30))), "replace", "on")
                        .body())
                .contains("closed");
        assertThat(walk()).isNotEmpty();
    }

    /** Follows the desk's links for each participant, to one page of each kind, instrument and component. */
    private static Set<String> walk() {
        Set<String> kinds = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>();
        IntStream.rangeClosed(1, 4).forEach(number -> waiting.add("/reward?month=2026-06&participant=alder-" + number));
        while (!waiting.isEmpty()) {
            String url = waiting.poll();
            if (kinds.add(url.replaceAll("&(date|rung|expiry)=[^&]*", ""))) {
                Reply reply = alder.get(url);
                assertThat(reply.status()).as(url).isEqualTo(200);
                LINK.matcher(reply.body())
                        .results()
                        .map(link -> link.group(1).replace("&amp;", "&"))
                        .filter(link -> link.contains("2026-06") && !link.contains("xlsx"))
                        .forEach(waiting::add);
            }
        }
        return kinds;
    }
}
