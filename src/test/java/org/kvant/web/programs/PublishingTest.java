package org.kvant.web.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.JUNE;
import static org.kvant.testing.MadeUp.june;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.service.Actor;
import org.kvant.service.result.MonthView;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

/** Today is 15 June. Alder quotes 20 wide and birch 40, so a spread of 0.3% (30) fails birch alone. */
class PublishingTest {
    @AutoClose
    private final TestPortal portal = new TestPortal();

    private final Client admin = portal.signedIn(portal.admin());

    @Test
    void theImpactIsWhatPublishingThenPaysAndAFirmSeesItsOwnPart() {
        MadeUp.twoFirmsThrough(june(11)).loadInto(portal);
        BigDecimal before = pay("birch-1");
        Drafting draft = Drafting.withSpread(admin, "0.3");
        String url = draft.url() + "/impact?revision=2&month=2026-06";

        assertThat(Drafting.impact(admin, url).body()).contains("Total cost", "still running");
        List<String> preview =
                admin.get(url + "&export=csv").body().lines().skip(1).toList();
        assertThat(pay("birch-1")).isEqualTo(before).isPositive();
        String version = draft.publish("2026-05-01", "Tighter").location();
        portal.application().finishJobs();

        assertThat(pay("birch-1")).isZero();
        assertThat(preview.get(1)).isEqualTo("birch,MAGN,0,10,0,1,0,0," + before + ",0.00,-" + before);
        assertThat(preview.get(0)).startsWith("alder,MAGN,1,1,0,0,0,0,").contains("," + pay("alder-1") + ",");
        Client birch = portal.signedIn(portal.trader("birch"));
        assertThat(Drafting.impact(birch, version + "/impact?month=2026-06").body())
                .contains("birch")
                .doesNotContain("alder", "Total cost");
        assertThat(birch.get(version + "/impact?month=2026-06&export=csv")
                        .body()
                        .lines()
                        .skip(1))
                .containsExactly(preview.get(1));
        assertThat(birch.get(version).body())
                .contains("These concern you", "Tighter")
                .doesNotContain("alder", "admin");
        Client outsider = portal.signedIn(portal.trader("cedar"));
        assertThat(outsider.get(version + "/impact?month=2026-06").body())
                .contains("no reports")
                .doesNotContain("birch");
        assertThat(outsider.get("/notices").body()).isBlank();
    }

    @Test
    void whatADraftMakesUnmeasurableIsSaid() {
        MadeUp.twoFirmsThrough(june(2)).loadInto(portal);
        Drafting draft = Drafting.of(admin, "share-futures", 1);
        draft.post("/instruments", "instrument/MAGN:asset", "OTHER");

        assertThat(Drafting.impact(admin, draft.url() + "/impact?revision=2&month=2026-06")
                        .body())
                .contains("cannot be measured: 0 before", "OTHER", "incomplete");
    }

    @Test
    void anImpactFollowsNewReports() {
        MadeUp.twoFirmsThrough(june(1)).loadInto(portal);
        String url = Drafting.withSpread(admin, "0.3").url() + "/impact?revision=2&month=2026-06";
        assertThat(Drafting.impact(admin, url).body()).contains("0 → <strong>1</strong>");

        String orders = new MadeUp()
                .quote("birch", "MAGN-6.26", june(2), "09:59", "19:00", "9980", "10020", 50)
                .ordersOf("birch");
        portal.api("birch").postBytes("/api/v1/uploads?name=more.csv", orders.getBytes(StandardCharsets.UTF_8));
        portal.application().finishJobs();

        assertThat(Drafting.impact(admin, url).body()).contains("0 → <strong>2</strong>");
    }

    @Test
    void aVersionNeverReachesIntoAClosedMonthAndARepeatedClickPublishesOnce() {
        portal.shared().freezer().freeze(Actor.SYSTEM, JUNE.minusMonths(1), () -> {});
        Drafting draft = Drafting.withSpread(admin, "0.3");

        assertThat(Drafting.of(admin, "metals", 1).publish("2026-07-01", "Same").body())
                .contains("same terms as version 1");
        assertThat(draft.publish("2026-04-10", "Early").body()).contains("2026-05, which is closed");
        assertThat(draft.publish("2026-05-29", "Early").body()).contains("The earliest date is 30 May 2026");
        assertThat(draft.publish("2026-07-01", " ").body()).contains("A value is required");
        assertThat(draft.publish("soon", "Note").body()).contains("is not a date");
        // The weekend of 30 May counts in June.
        String version = draft.publish("2026-05-30", "In time").location();

        assertThat(admin.post(draft.url() + "/publish", "revision", "2", "from", "2026-05-30", "note", "In time")
                        .location())
                .isEqualTo(version)
                .endsWith("/2");
        assertThat(admin.get("/programs/share-futures/versions/3").status()).isEqualTo(404);
        assertThat(admin.post(draft.url(), "revision", "2", Drafting.SPREAD, "0.2")
                        .body())
                .contains("has been published as version 2");
        assertThat(admin.post("/admin" + version + "/withdraw").body()).contains("cannot be withdrawn");
        assertThat(admin.get("/admin/audit").body()).containsOnlyOnce("Published version 2 of share-futures");
    }

    @Test
    void aComingVersionIsAnnouncedWarnedOfAndWithdrawn() {
        MadeUp.twoFirmsThrough(june(1)).loadReferenceInto(portal);
        Client alder = portal.signedIn(portal.trader("alder"));
        Drafting rival = Drafting.withSpread(admin, "0.45");
        assertThat(alder.get("/notices").body()).isBlank();
        String version = Drafting.withSpread(admin, "0.4")
                .publish("2026-06-22", "Coming")
                .location();

        assertThat(alder.get("/notices").body())
                .contains("new terms from 22 Jun 2026", "MAGN, quantum 1: spread 0.5% → 0.4%", version);
        assertThat(alder.get("/obligations?date=2026-06-22&export=json").body()).contains("\"spread_limit\":40,");
        Reply warned = rival.post("/publish", "from", "2026-06-18", "note", "Other", "accepted", "on");
        assertThat(warned.status()).isEqualTo(422);
        assertThat(warned.body()).contains("the latest is version 2", "Version 2 takes over on 22 Jun 2026");

        assertThat(admin.follow(admin.post("/admin" + version + "/withdraw")).body())
                .contains("Version 2 is withdrawn");

        assertThat(alder.get("/notices").body()).isBlank();
        assertThat(List.of("", "/yaml", "/impact?month=2026-06"))
                .allMatch(part -> alder.get(version + part).status() == 404);
        assertThat(alder.get("/obligations?date=2026-06-22&export=json").body()).contains("\"spread_limit\":50,");
        assertThat(rival.post("/publish", "from", "2026-06-18", "note", "Other").location())
                .endsWith("/versions/3");
    }

    @Test
    void aForgottenPerCentSignMustBeConfirmed() {
        Drafting draft = Drafting.of(admin, "share-futures", 1);
        draft.post("/yaml", "yaml", draft.yaml().replaceFirst("MAGN,   spread: 0.5%", "MAGN,   spread: 0.5"));

        Reply warned = draft.post("/publish", "from", "2026-07-01", "note", "Slip");

        assertThat(warned.status()).isEqualTo(422);
        assertThat(warned.body()).contains("A spread of MAGN is now in price units");
    }

    @Test
    void aProgramsOnlyVersionStaysWhileItHasParticipants() {
        for (String id : List.of("taken", "untaken")) {
            new Drafting(
                            admin,
                            admin.post("/admin/drafts", "id", id, "ru", "Р", "en", "E")
                                    .location())
                    .publish("2026-07-01", "New");
        }
        new MadeUp().enrol("alder", "taken", "", "").loadReferenceInto(portal);

        assertThat(admin.post("/admin/programs/taken/versions/1/withdraw").body())
                .contains("only version");
        assertThat(admin.post("/admin/programs/untaken/versions/1/withdraw").status())
                .isEqualTo(303);
        assertThat(admin.get("/programs").body()).contains("untaken");
        assertThat(portal.signedIn(portal.trader("alder")).get("/programs").body())
                .contains("taken")
                .doesNotContain("untaken");
    }

    private BigDecimal pay(String participant) {
        MonthView view = portal.shared().months().today(JUNE);
        return view.total(view.result().participant(participant).orElseThrow());
    }
}
