package org.kvant.web.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.kvant.rules.Recipes;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

class ReadingPagesTest {
    private static final String VERSION = "/programs/share-futures/versions/1";
    private static final String ACTIONS = "/admin" + VERSION + "/readings";

    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    private static Client admin;
    private static Client alder;

    /** Both firms quote AFKS all month as they do MAGN, and so each has the same place in two rankings. */
    @BeforeAll
    static void report() {
        PORTAL.clock().set(Instant.parse("2026-07-10T09:00:00Z"));
        MadeUp exchange = new MadeUp();
        for (String asset : List.of("MAGN", "AFKS")) {
            exchange.future(asset + "-9.26", asset, "2026-09-17", "1", "10000")
                    .future(asset + "-12.26", asset, "2026-12-17", "1", "10000");
            MadeUp.TRADING_DATES.forEach(
                    date -> exchange.quote("alder", asset + "-9.26", date, "09:59", "19:00", "9995", "10005", 100)
                            .quote("birch", asset + "-9.26", date, "09:59", "19:00", "9990", "10010", 100));
        }
        exchange.enrol("alder", "share-futures", "MAGN AFKS", "1")
                .enrol("birch", "share-futures", "MAGN AFKS", "1")
                .loadInto(PORTAL);
        admin = PORTAL.signedIn(PORTAL.admin());
        alder = PORTAL.signedIn(PORTAL.trader("alder"));
    }

    @Test
    void anAdminSeesEveryFirmsPriceAndAFirmItsOwn() {
        String price = VERSION + "/price?month=2026-06&reading=R8";

        assertThat(alder.get(VERSION + "?tab=readings").body())
                .contains(price.replace("&", "&amp;"))
                .doesNotContain("/adopt", "/confirm");
        assertThat(Drafting.impact(admin, price).body()).contains("110,000.00", "55,000.00", "−25,000.00");
        assertThat(Drafting.impact(alder, price).body())
                .contains("60,000.00", "−30,000.00")
                .doesNotContain("25,000.00", "55,000.00");
        assertThat(admin.get(VERSION + "/price?month=2026-06&reading=R19").status())
                .isEqualTo(404);
    }

    @Test
    void theOtherWayIsAdoptedAsAVersion() {
        String review = admin.post(ACTIONS + "/adopt?reading=R8").location();
        assertThat(admin.get(review).body())
                .contains("for each instrument → once, over all instruments", "A firm that never quotes");

        Reply published =
                new Drafting(admin, review.replace("/review", "")).publish("2026-08-01", "By the exchange's letter");

        assertThat(alder.get(published.location() + "?tab=readings").body())
                .contains("by one overall rating", "reading=R6")
                .doesNotContain("reading=R8");
    }

    @Test
    void oursIsConfirmedWithADateAndASource() {
        assertThat(admin.post(ACTIONS + "/confirm", "reading", "R1", "date", "2026-07-11", "source", "Letter")
                        .body())
                .contains("has not come yet");
        assertThat(admin.post(ACTIONS + "/confirm", "reading", "R1", "date", "2026-07-09", "source", " ")
                        .status())
                .isNotEqualTo(303);

        admin.post(ACTIONS + "/confirm", "reading", "R1", "date", "2026-07-09", "source", "Letter <b>7</b>");
        assertThat(alder.get(VERSION + "?tab=readings").body())
                .contains("confirmed on 9 Jul 2026", "Letter &lt;b&gt;7")
                .doesNotContain("reading=R1");

        admin.post(ACTIONS + "/reopen?reading=R1");
        assertThat(alder.get(VERSION + "?tab=readings").body())
                .contains("reading=R1")
                .doesNotContain("confirmed on");
    }

    @Test
    void aDraftThatPaysForNothingIsPublishedOnlyOnceThatIsAccepted() {
        Drafting draft = new Drafting(
                admin,
                admin.post("/admin/drafts", "id", "perpetuals", "ru", "В", "en", "P")
                        .location());
        draft.post("/yaml", "yaml", Recipes.text("perpetuals").replaceFirst("misses:.*", ""));

        assertThat(draft.post("/publish", "from", "2026-08-01", "note", "New").body())
                .contains("Read the warnings", "never quotes would be paid 300,000.00");
    }

    @Test
    void aPaymentAndAQuantumAreAddedInTheForm() {
        Drafting draft = Drafting.of(admin, "brent-gold-silver", 1);

        draft.post("/payments/add", "kind", "flat", "clause", "3.3", "instruments", "BR");
        assertThat(admin.get(draft.url() + "/rules").body())
                .contains("“sum” is missing")
                .containsPattern("name=\"flat/BR:sum\"[^>]*aria-invalid");
        draft.post("/rules", "flat/BR:sum", "300,000.00 ₽", "flat/BR:each", "day");
        assertThat(draft.post("/quanta/add", "number", "2", "hours", "07:00-09:00", "like", "1")
                        .body())
                .contains("that no quantum has yet");
        draft.post("/quanta/add", "number", "3", "hours", "07:00-09:00", "like", "1");

        assertThat(draft.yaml()).contains("  - {kind: flat, clause: 3.3, instruments: [BR], sum: 300000, each: day}\n");
        assertThat(admin.get(draft.url() + "/review").body()).contains("Flat sum (BR): added", "SILV, quantum 3");
    }

    @Test
    void aNarrowChoiceSaysWhatItForfeits() {
        String forfeits = "/enrolments/forfeits?program=";

        assertThat(alder.get(forfeits + "brent-gold-silver&instruments=BR&quanta=1")
                        .body())
                .contains("forfeits up to 1,200,000.00", "without quantum 2")
                .doesNotContain("GOLD");
        assertThat(alder.get(forfeits + "brent-gold-silver&instruments=GOLD&instruments=SILV&quanta=2")
                        .body())
                .contains("up to 400,000.00", "GOLD, SILV");
        assertThat(alder.get(forfeits + "share-futures&instruments=MAGN&quanta=1")
                        .body())
                .contains("Weekend", "up to 15,000.00", "up to 20,000.00")
                .doesNotContain("30,000");
        assertThat(alder.get(forfeits + "brent-gold-silver&instruments=BR").body())
                .isBlank();

        Reply applied = alder.post(
                "/enrolments/apply?program=brent-gold-silver",
                "accounts",
                "ALDER",
                "instruments",
                "BR",
                "quanta",
                "1",
                "from",
                "2026-08-01");
        assertThat(alder.follow(applied).body()).contains("up to 1,200,000.00");
    }
}
