package org.kvant.web.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;
import static org.kvant.web.admin.AdminFixture.csv;
import static org.kvant.web.admin.AdminFixture.upload;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;

class DifferencePagesTest {
    private static final String TRADES = "/differences?of=trades";

    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    /** The exchange saw alder leave early on 2 June and pay more on 1 June, and saw birch do just what it reported. */
    static void loadDisagreement(TestPortal portal) {
        MadeUp own = MadeUp.twoFirmsThrough(june(4))
                .trade("alder", "2026-06-04T12:30:00.250,ALDER,MAGN-6.26,777,5,6,buy,10001,3,1,0,limit")
                .trade("birch", "2026-06-04T12:30:00,BIRCH,MAGN-6.26,777,6,5,sell,10777,3,1,0,limit")
                .loadInto(portal);
        MadeUp seen = new MadeUp()
                .quote("alder", "MAGN-6.26", june(2), "09:59", "11:00", "9990", "10010", 50)
                .active("alder", "MAGN-6.26", june(1), "12:00", 5, "120.50");
        upload(portal, null, "alder", "orders.csv", seen.ordersOf("alder"));
        upload(portal, null, "alder", "trades.csv", seen.tradesOf("alder"));
        upload(portal, null, "*", "birch-and-others.csv", own.tradesOf("birch"));
    }

    @BeforeAll
    static void load() {
        loadDisagreement(PORTAL);
    }

    @Test
    void bothSidesSeeTheObligationsThatDiffer() {
        List<String> rows = csv(PORTAL.signedIn(PORTAL.trader("alder")), "/differences");

        assertThat(rows)
                .containsExactly(
                        "alder,alder-1,2026-06-01,MAGN-6.26,1,32400,32400,Yes,Yes,100.00,120.50,0.00,0.00",
                        "alder,alder-1,2026-06-02,MAGN-6.26,1,32400,3600,Yes,No,100.00,100.00,0.00,0.00");
        Client admin = PORTAL.signedIn(PORTAL.admin());
        assertThat(csv(admin, "/differences")).isEqualTo(rows);
        assertThat(csv(admin, "/differences?firm=birch")).isEmpty();
    }

    @Test
    void agreementIsSaidInSoManyWords() {
        assertThat(PORTAL.signedIn(PORTAL.trader("birch")).get("/differences").body())
                .contains("all agree", "Dates compared: 4; in full agreement: 4")
                .doesNotContain("alder");
    }

    @Test
    void aFirmLearnsNothingOfAnothersTradeByClaimingItsNumber() {
        Client alder = PORTAL.signedIn(PORTAL.trader("alder"));

        assertThat(csv(alder, TRADES)).isEqualTo(csv(alder, "/differences"));
        assertThat(alder.get(TRADES).body()).doesNotContainIgnoringCase("birch").doesNotContain(">777<", "10,777");
    }

    @Test
    void anAdminSeesBothSides() {
        assertThat(csv(PORTAL.signedIn(PORTAL.admin()), TRADES + "&firm=alder"))
                .hasSize(2)
                .last()
                .asString()
                .contains("birch,Sell", "birch-and-others.csv, line 6");
    }

    @Test
    void anotherFirmsDifferencesDoNotExist() {
        Client birch = PORTAL.signedIn(PORTAL.trader("birch"));

        for (String query : List.of("", "&of=trades", "&export=csv")) {
            assertThat(birch.get("/differences?firm=alder" + query).status()).isEqualTo(404);
        }
    }
}
