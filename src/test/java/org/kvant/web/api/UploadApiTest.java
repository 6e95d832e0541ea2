package org.kvant.web.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.JUNE;
import static org.kvant.testing.MadeUp.june;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.service.Actor;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;

class UploadApiTest {
    @AutoClose
    private final TestPortal portal = new TestPortal();

    @Test
    void aClosedMonthKeepsItsResults() {
        MadeUp.twoFirmsThrough(june(30)).loadInto(portal);
        String before =
                portal.api("alder").get("/api/v1/months/2026-06/rewards.csv").body();
        portal.application().services().exchanges().close(Actor.SYSTEM, JUNE, () -> {});

        MadeUp.twoFirmsThrough(june(30)).price("MAGN-6.26", "1000").loadReferenceInto(portal);

        assertThat(before).contains("alder-1,share-futures,MAGN,rebate,1000.00").doesNotContain("birch");
        assertThat(portal.api("alder").get("/api/v1/months/2026-06/rewards.csv").body())
                .isEqualTo(before);
    }
}
