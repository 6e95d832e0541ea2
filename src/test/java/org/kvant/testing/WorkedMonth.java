package org.kvant.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;

import java.time.Instant;
import java.util.List;
import org.kvant.service.Actor;
import org.kvant.service.access.Tokens;
import org.kvant.web.programs.Drafting;

/** A portal in which the firm alder has one of everything, each marked {@link #SECRET}, beside its rival birch. */
public final class WorkedMonth {
    public static final String SECRET = "zzsecret";
    /** Alder's rebate, in every way that it is written. */
    public static final String SECRET_SUM = "4.?888.89";

    public static final String DISPUTED = "participant=alder-1&date=2026-06-03&instrument=MAGN&quantum=1&expiry=1";

    private WorkedMonth() {}

    /** June is left open, on 5 July. */
    public static void fill(TestPortal portal) {
        portal.clock().set(Instant.parse("2026-07-05T09:00:00Z"));
        portal.access().firms().create(Actor.SYSTEM, "alder", "Firm " + SECRET);
        MadeUp month = MadeUp.twoFirmsThrough(june(30))
                .active("alder", "MAGN-6.26", june(2), "12:00", 1, "7777.78")
                .trade("alder", "2026-06-02T12:00:00,ALDER,MAGN-6.26,77,1,2,buy,10000,7,0,0,limit")
                .trade("birch", "2026-06-02T12:00:00,BIRCH,MAGN-6.26,77,2,1,sell,10000,8,0,0,ioc")
                .loadReferenceInto(portal);
        Client script = portal.api("alder");
        for (String file : List.of(
                month.ordersOf("alder"), month.tradesOf("alder"), "when;what;" + SECRET + "\n10:00:00;MAGN-6.26;1\n")) {
            script.postBytes("/api/v1/uploads?name=" + SECRET + ".csv", file.getBytes(UTF_8));
        }
        portal.api(null)
                .postBytes(
                        "/api/v1/uploads?firm=*&name=" + SECRET + "-all.csv",
                        MadeUp.twoFirmsThrough(june(1)).ordersOf("alder").getBytes(UTF_8));
        for (String file : List.of(month.ordersOf("birch"), month.tradesOf("birch"))) {
            portal.api("birch").postBytes("/api/v1/uploads?name=birch.csv", file.getBytes(UTF_8));
        }
        portal.application().finishJobs();

        Client alder = portal.signedIn(portal.trader("alder"));
        portal.access().tokens().create(Actor.SYSTEM, Tokens.Terms.api("alder", null), SECRET);
        Client admin = portal.signedIn(portal.admin());
        Drafting.withSpread(admin, "0.45");
        assertThat(List.of(
                        alder.post("/disputes/new?" + DISPUTED, "text", SECRET),
                        alder.post(
                                "/enrolments/apply?program=metals",
                                "from",
                                "2026-08-01",
                                "accounts",
                                "ALDER",
                                "note",
                                SECRET),
                        HeldForms.confirmed(
                                admin,
                                admin.post(
                                        "/admin/disputes/1/decision",
                                        "kind",
                                        "adjustment",
                                        "amount",
                                        "100",
                                        "seen",
                                        "1",
                                        "text",
                                        SECRET)),
                        Drafting.withSpread(admin, "0.42").publish("2026-06-15", "Tighter")))
                .allSatisfy(reply -> assertThat(reply.status()).as("%s", reply).isEqualTo(303));
        portal.application().finishJobs();
    }

    public static void close(TestPortal portal) {
        assertThat(portal.api(null)
                        .postBytes("/api/v1/months/2026-06/close", new byte[0])
                        .status())
                .isEqualTo(200);
    }
}
