package org.kvant.web.today;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.service.notice.Inbox;
import org.kvant.testing.Browser;
import org.kvant.testing.Client;
import org.kvant.text.Language;

class TodayJourneyTest {
    @AutoClose
    final Session session = new Session();

    @Test
    void anIncidentAppearsAndClearsWithNoReload() {
        try (Browser browser = new Browser(session.portal)) {
            session.at("10:59").send(Session.HEADINGS + Session.quotes("09:59"));
            browser.signIn(session.portal.trader("alder")).open("/today");
            browser.await(() -> browser.findAll(".tile.quoting").size() == 2).assertClean();
            browser.driver().executeScript("window.sameDocument = true");

            session.at("11:03").send(Session.row("11:00", "6", 2, "cancel"));
            browser.await(() -> browser.text(".tile:first-child").contains("No ask for 3 min 0 s"));
            browser.await(() -> browser.text(".tile.wide")
                    .matches("(?s)MAGN-6.26.*2 h 39 min in hand.*Full score in .*about 50.₽.*"));
            browser.assertClean();

            session.at("11:05").send(Session.row("11:04", "6", 6, "add"));
            browser.await(() -> browser.findAll(".tile.quoting").size() == 2
                    && browser.findAll(".tile.wide").isEmpty());

            session.at("11:10");
            browser.await(() -> browser.findAll(".tile.no_data").size() == 2
                    && browser.text(".board .notice").contains("silent since 11:05:00"));
            assertThat(browser.driver().executeScript("return window.sameDocument"))
                    .isEqualTo(true);

            browser.language(Language.RU)
                    .dark(true)
                    .phone()
                    .open("/today")
                    .assertClean()
                    .open(Inbox.PATH)
                    .assertClean();
            browser.desktop().open("/today?wall=true").assertClean();
            assertThat(browser.find(".topbar").isDisplayed()).isFalse();
            browser.open("/today").follow("[id^=finish] button");
            assertThat(session.uploads()).hasSize(1);
        }
    }

    @Test
    void theAdminHasALineForEachFirmAndARivalSeesNothingOfIt() {
        session.at("11:03")
                .send(Session.HEADINGS + Session.quotes("09:59") + Session.row("11:00", "6", 2, "cancel"))
                .june();
        Client birch = session.portal.signedIn(session.portal.trader("birch"));

        assertThat(session.portal.signedIn(session.portal.admin()).get("/today").body())
                .containsSubsequence(
                        "firm=alder",
                        "Not quoting: 1",
                        "Least in hand: MAGN-6.26, 2 h 39 min",
                        "firm=birch",
                        "No stream");
        assertThat(birch.get("/today?firm=alder").status()).isEqualTo(404);
        assertThat(birch.get("/today").body()).doesNotContain("alder", "No ask");
    }
}
