package org.kvant.service.iss;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.app.NoticeWiring;
import org.kvant.store.notice.Topic;
import org.kvant.testing.Browser;
import org.kvant.testing.Client;
import org.kvant.testing.IssStandIn;
import org.kvant.testing.TestPortal;
import org.kvant.text.Language;

class FetchPagesTest {
    private static final String PAGE = "/admin/reference/uploads";
    private static final String FETCH = "/admin/reference/fetch";

    @AutoClose
    final Fetching kvant = new Fetching();

    @Test
    void aFailureReachesTheOverviewTheNoticesAndTheMetricsUntilItIsOver() {
        kvant.iss.token("made-up-key").fail("forts", 99, IssStandIn.status(403));
        kvant.start();
        Client admin = kvant.portal.signedIn(kvant.portal.admin());
        NoticeWiring notices = kvant.portal.application().notices();
        notices.announcer().announce(notices.months(), notices.admin());

        assertThat(admin.get("/admin/overview").body()).contains("The fetch from ISS is failing");
        assertThat(admin.get(PAGE).body()).contains("HTTP 403", "in a row: 1.").doesNotContain("made-up-key");
        assertThat(told()).singleElement().asString().contains("HTTP 403");
        assertThat(kvant.portal.api(null).get("/metrics").body())
                .contains("kvant_iss_failures 1.0", "kvant_iss_last_success_seconds NaN");

        kvant.iss.recover();
        assertThat(admin.post(FETCH).status()).isEqualTo(303);
        assertThat(kvant.fetched().failures()).isZero();
        notices.announcer().announce(notices.months(), notices.admin());

        assertThat(admin.get("/admin/overview").body()).doesNotContain("ISS");
        assertThat(told()).hasSize(2).first().asString().contains("no longer fails");
        assertThat(kvant.portal.api(null).get("/metrics").body())
                .contains(
                        "kvant_iss_failures 0.0",
                        "kvant_iss_last_success_seconds "
                                + (double) kvant.portal.clock().instant().getEpochSecond());
        assertThat(kvant.portal
                        .signedIn(kvant.portal.trader("alder"))
                        .post(FETCH)
                        .status())
                .isEqualTo(403);
    }

    @Test
    void thePanelIsCleanInBothLanguages() {
        kvant.start();
        kvant.iss.fail("options", 99, IssStandIn.status(500));
        kvant.after(Duration.ofMinutes(30));
        try (Browser browser = new Browser(kvant.portal)) {
            browser.signIn(kvant.portal.admin()).open(PAGE).assertClean();
            browser.language(Language.RU).phone().open(PAGE).assertClean();
            browser.desktop().open(PAGE);
            assertThat(browser.text("#fetch")).contains("Ошибка на стороне ИСС");

            kvant.iss.recover();
            browser.follow("#fetch button");
            browser.await(() -> browser.findAll("#fetch .notice-bad").isEmpty()
                            && !browser.findAll("#fetch button").isEmpty())
                    .assertClean();
        }
    }

    @Test
    void withoutAnAddressThereIsNoFetch() throws IOException {
        try (TestPortal portal = new TestPortal()) {
            Client admin = portal.signedIn(portal.admin());
            assertThat(admin.get(PAGE).body()).doesNotContain("Fetch now");
            assertThat(admin.post(FETCH).body()).contains("Fetching from ISS is off");
            assertThat(portal.api(null).get("/metrics").body()).doesNotContain("kvant_iss");
        }
    }

    private List<String> told() {
        return kvant.portal.stores().notices().page(kvant.portal.admin().id(), 0, 20).stream()
                .filter(notice -> notice.topic() == Topic.FETCH_FAILING)
                .map(notice -> notice.text().toString())
                .toList();
    }
}
