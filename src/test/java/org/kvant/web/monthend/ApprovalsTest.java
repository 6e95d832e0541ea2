package org.kvant.web.monthend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.HeldForms.confirmed;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kvant.obligation.Excuse;
import org.kvant.service.Actor;
import org.kvant.service.access.Tokens;
import org.kvant.testing.Client;
import org.kvant.testing.HeldForms;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.testing.WorkedMonth;
import org.kvant.web.programs.Drafting;

class ApprovalsTest {
    private static final String CLOSE = "/admin/months/2026-06/close";

    @AutoClose
    final TestPortal portal = new TestPortal();

    private Client first;
    private Client second;

    @BeforeEach
    void twoAdminsAndAnEndedMonth() {
        June.ended(portal);
        first = portal.signedIn(portal.admin());
        assertThat(first.post("/admin/approvals/rule?required=true").body()).contains("needs two admins");
        second = portal.signedIn(portal.user(null, "second"));
        first.follow(first.post("/admin/approvals/rule?required=true"));
    }

    @Test
    void anAdjustmentAndItsVoidingEachWaitForAnotherAdmin() {
        assertThat(first.follow(confirmed(first, June.adjust(first, "100"))).body())
                .contains("a second admin must approve");
        assertThat(first.follow(confirmed(first, June.adjust(first, "100"))).body())
                .contains("already waits")
                .doesNotContain(" approve\"");
        assertThat(portal.stores().adjustments().of(MadeUp.JUNE)).isEmpty();
        assertThat(second.get("/admin/overview").body()).contains("1 request awaits approval");

        second.follow(HeldForms.approve(second));
        second.post(June.CORRECTIONS + "/adjustments/1/void", "reason", "Slip");
        assertThat(portal.stores().adjustments().of(MadeUp.JUNE)).hasSize(1);
        first.follow(HeldForms.approve(first));
        assertThat(portal.stores().adjustments().of(MadeUp.JUNE)).isEmpty();
        assertThat(first.get("/admin/audit?export=csv").body())
                .containsPattern("second.*Approved: Adjustment for alder");
    }

    @Test
    void excusesWaitTooAndADeclinedRequestChangesNothing() {
        portal.signedIn(portal.trader("alder")).post("/disputes/new?" + WorkedMonth.DISPUTED, "text", "Outage");
        first.post("/admin/disputes/1/decision", "kind", "excuse", "seen", "1", "text", "Agreed");
        confirmed(
                first,
                first.post(
                        June.CORRECTIONS + "/outages",
                        "date",
                        "2026-06-03",
                        "from",
                        "13:00",
                        "to",
                        "19:00",
                        "text",
                        "Down"));
        assertThat(portal.stores().approvals().waiting()).hasSize(2);
        second.follow(second.post("/admin/approvals/1/decline"));
        assertThat(portal.stores().excuses().all()).isEmpty();
        assertThat(portal.stores().disputes().find(1).orElseThrow().open()).isTrue();
        second.follow(HeldForms.approve(second));
        assertThat(portal.stores().excuses().all())
                .extracting(Excuse::participant)
                .contains("alder-1");
    }

    @Test
    void aCloseIsApprovedOnlyWithTheSumsAndAccountsThatWereAskedFor() {
        first.post(CLOSE);
        first.follow(June.details(first, "alder", "bank", "Another bank"));
        assertThat(second.follow(HeldForms.approve(second)).body()).contains("differs from what was asked before");
        assertThat(closed()).isFalse();
        first.follow(HeldForms.approve(first));
        assertThat(closed()).isTrue();
    }

    @Test
    void aTokenAsksInItsMakersNameAndNeverApproves() {
        Client script = portal.anonymous()
                .header(
                        "Authorization",
                        "Bearer "
                                + portal.access()
                                        .tokens()
                                        .create(Actor.of(portal.admin()), Tokens.Terms.api(null, null), "close"));
        Reply asked = script.postBytes(June.API + "close", new byte[0]);
        assertThat(asked.status()).isEqualTo(409);
        assertThat(asked.body()).contains("a second admin must approve");
        assertThat(June.close(portal).status()).isEqualTo(409);
        first.post(CLOSE);
        assertThat(closed()).isFalse();
        second.follow(HeldForms.approve(second));
        assertThat(script.postBytes(June.API + "close", new byte[0]).status()).isEqualTo(200);
    }

    @Test
    void publishingWaitsAndSoDoesSwitchingApprovalOff() {
        assertThat(Drafting.withSpread(first, "0.42")
                        .publish("2026-08-01", "Tighter")
                        .location())
                .isEqualTo("/admin/approvals");
        assertThat(portal.shared().exchanges().current().programs().versions("share-futures"))
                .hasSize(1);
        second.follow(HeldForms.approve(second));
        assertThat(portal.shared().exchanges().current().programs().versions("share-futures"))
                .hasSize(2);

        first.post("/admin/approvals/rule?required=false");
        first.post(CLOSE);
        assertThat(closed()).isFalse();
        second.follow(HeldForms.approve(second));
        assertThat(portal.stores().approvals().waiting()).isEmpty();
        first.post(CLOSE);
        assertThat(closed()).isTrue();
    }

    private boolean closed() {
        return portal.shared().exchanges().isClosed(MadeUp.JUNE);
    }
}
