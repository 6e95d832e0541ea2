package org.kvant.web.trust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.web.trust.Contest.ORDERS;
import static org.kvant.web.trust.Contest.TRADES;
import static org.kvant.web.trust.Contest.quote;
import static org.kvant.web.trust.Contest.trade;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.testing.Browser;
import org.kvant.text.Language;

class TrustJourneyTest {
    @AutoClose
    private final Contest contest = new Contest();

    @AutoClose
    private final Browser browser = new Browser(contest.portal);

    @Test
    void anAdminLoadsAMeasureAndSetsADoubtAsideWhichTheFirmSees(@TempDir Path folder) throws IOException {
        contest.send("alder", ORDERS + quote("alder", 10));
        contest.send("birch", ORDERS + quote("birch", 12));
        contest.send("birch", TRADES + trade("birch", 7, 5, 900, "buy", 1_000_000_000, "0"));
        Path measure = Files.writeString(folder.resolve("measure.csv"), """
                account,contract,date,start,end,presence_percent,spread_limit
                ALDER,MAGN-6.26,2026-06-02,10:00,19:00,100,50
                BIRCH,MAGN-6.26,2026-06-02,10:00,19:00,91.5,20
                """);

        browser.signIn(contest.portal.admin())
                .open("/differences?month=2026-06")
                .follow("#checks")
                .assertClean();
        browser.find(".drop [type=file]").sendKeys(measure.toString());
        assertThat(browser.text("#agreement")).contains("agrees in 1 of 2");
        contest.portal.application().finishJobs();
        browser.assertClean().follow("#to-doubts").assertClean();
        assertThat(browser.text("#doubts li")).contains("5,000.00", "alder: −5,000.00");

        browser.language(Language.RU).dark(true).phone().open(Contest.PAGE).assertClean();
        browser.type("[data-kind=NO_ORDER] [name=reason]", "Заявки нет")
                .follow("[data-kind=NO_ORDER] .btn-danger")
                .assertClean();
        assertThat(contest.reward("alder")).isEqualByComparingTo("30000");

        browser.signIn(contest.portal.trader("birch"))
                .open("/differences?month=2026-06")
                .follow("#to-doubts")
                .assertClean();
        assertThat(browser.text("#doubts"))
                .contains("Строки исключены", "Заявки нет")
                .doesNotContain("alder");
        browser.follow("#checks").assertClean();
    }
}
