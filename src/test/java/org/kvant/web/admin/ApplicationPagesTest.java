package org.kvant.web.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.web.admin.AdminFixture.ESCAPED;
import static org.kvant.web.admin.AdminFixture.HOSTILE;
import static org.kvant.web.admin.AdminFixture.assertRefused;
import static org.kvant.web.admin.AdminFixture.csv;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.kvant.service.Actor;
import org.kvant.testing.Client;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

class ApplicationPagesTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    static Client admin;

    @BeforeAll
    static void signIn() {
        admin = PORTAL.signedIn(PORTAL.admin());
    }

    @Test
    void anAcceptedApplicationBecomesAnEnrolmentOnce() {
        Client alder = firm("alder");
        alder.follow(apply(alder, "metals", "accounts", "ALDER", "instruments", "PLT"));
        assertRefused(apply(alder, "metals", "accounts", "ALDER", "instruments", "PLT"), "already waiting");
        String url = waiting("alder");
        assertThat(admin.get(url).body()).contains("reading R1");
        assertThat(admin.get("/admin/overview").body()).contains("for an answer");

        admin.follow(admin.post(url + "/accept", "accounts", "ALDER", "from", "2026-08-01"));

        assertThat(csv(alder, "/enrolments")).singleElement().asString().contains("alder-metals", "2026-08-01");
        assertThat(csv(alder, "/enrolments?table=applications"))
                .singleElement()
                .asString()
                .contains("Accepted");
        assertRefused(admin.post(url + "/refuse", "reason", "Too late"), "no longer waits");
        assertRefused(
                admin.post(url + "/accept", "accounts", "ALDER", "from", "2026-07-01", "to", "2026-07-31"),
                "no longer waits");
    }

    @Test
    void aFirmLearnsNothingOfTheRivalsThatHoldThePlaces() {
        for (String rival : List.of("rival1", "rival2", "rival3")) {
            PORTAL.firm(rival, "X" + rival);
            admin.follow(admin.post(
                    "/admin/enrolments/new?program=good-morning&firm=" + rival,
                    "accounts",
                    "X" + rival.toUpperCase(Locale.ROOT),
                    "from",
                    "2026-07-01",
                    "exempt",
                    "on"));
        }
        Client birch = firm("birch");
        assertThat(apply(birch, "metals", "accounts", "XRIVAL1").body().replace("XRIVAL1", "NOBODYS"))
                .isEqualTo(apply(birch, "metals", "accounts", "NOBODYS").body());
        assertRefused(apply(birch, "good-morning", "accounts", "BIRCH", "turnover", "5"), "300,000,000");
        birch.follow(apply(birch, "good-morning", "accounts", "BIRCH", "exempt", "on"));
        String url = waiting("birch");

        assertRefused(
                admin.post(url + "/accept", "accounts", "BIRCH", "from", "2026-07-01", "exempt", "on"),
                "rival1-good-morning");
        assertRefused(admin.post(url + "/refuse", "reason", "Held by Rival2."), "another firm");
        assertRefused(admin.post(url + "/refuse", "reason", " "), "required");
        admin.follow(admin.post(url + "/refuse", "reason", "No exempt place is free"));

        assertThat(birch.get("/enrolments").body())
                .contains("Refused", "No exempt place is free")
                .doesNotContainIgnoringCase("rival");
    }

    @Test
    void onlyItsOwnFirmWithdrawsAnApplication() {
        Client cedar = firm("cedar");
        cedar.follow(apply(cedar, "metals", "accounts", "CEDAR"));
        String withdraw = waiting("cedar").substring("/admin".length()) + "/withdraw";

        assertThat(firm("elm").post(withdraw).status()).isEqualTo(404);
        assertThat(firm("elm").get("/enrolments").body()).doesNotContainIgnoringCase("cedar");
        assertThat(cedar.follow(cedar.post(withdraw)).body()).contains("Withdrawn");
    }

    @Test
    void notesReasonsAndNamesStayText() {
        Client fir = firm("fir");
        PORTAL.access().firms().rename(Actor.SYSTEM, "fir", HOSTILE);
        fir.follow(apply(fir, "metals", "accounts", "FIR", "note", HOSTILE + "\r\nnext"));
        String url = waiting("fir");
        admin.follow(admin.post(url + "/refuse", "reason", HOSTILE + "\nnext"));

        for (Reply page : List.of(
                admin.get(url),
                admin.get("/admin/enrolments/applications"),
                fir.get("/enrolments"),
                admin.get("/admin/audit"))) {
            assertThat(page.body()).contains(ESCAPED).doesNotContain("<b id=x>");
        }
        assertThat(csv(fir, "/enrolments?table=applications"))
                .singleElement()
                .asString()
                .contains("'=<b")
                .doesNotContain(",=", ",\"=");
    }

    private static Client firm(String id) {
        PORTAL.firm(id, id);
        return PORTAL.signedIn(PORTAL.trader(id));
    }

    private static Reply apply(Client firm, String program, String... fields) {
        return firm.post(
                "/enrolments/apply?program=" + program,
                Stream.concat(Stream.of("from", "2026-07-01"), Stream.of(fields))
                        .toArray(String[]::new));
    }

    private static String waiting(String firm) {
        return "/admin/enrolments/applications/"
                + PORTAL.stores().joinRequests().of(firm).get(0).id();
    }
}
