package org.kvant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.testing.Browser;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;
import org.kvant.text.Language;

class MainJobTest {
    @AutoClose
    private final TestPortal portal = new TestPortal();

    @AutoClose
    private final Browser browser = new Browser(portal);

    /** Birch's wider quotes take second place, 25,000, and its 21 days return 0.25 x 100 x 2 each. */
    @Test
    void aFirmSignsInUploadsAndFindsItsCompliancePlaceAndReward(@TempDir Path folder) throws IOException {
        portal.clock().set(Instant.parse("2026-07-06T09:00:00Z"));
        Path workspace = MadeUp.twoFirmsThrough(june(30)).write(folder.resolve("workspace"));
        Path own = Files.move(workspace.resolve("reports/birch"), folder.resolve("birch"));
        MadeUp.load(workspace, portal);

        browser.language(Language.EN).signIn(portal.trader("birch")).follow(".topbar a[href='/uploads']");
        browser.find("[type=file]").sendKeys(own.resolve("orders.csv") + "\n" + own.resolve("trades.csv"));
        browser.await(() -> browser.findAll("[data-status=accepted]").size() == 2);

        browser.follow(".topbar a[href='/month']").follow(".tabs a[href^='/compliance']");
        assertThat(browser.findAll("#heat td a.full")).hasSize(21);
        assertThat(browser.follow(".tabs a[href^='/reward']").text("#reward-total"))
                .contains("26,050.00");
        assertThat(browser.open("/ranking?instrument=MAGN").text("#place")).isEqualTo("2 of 2");
        browser.assertClean();
    }
}
