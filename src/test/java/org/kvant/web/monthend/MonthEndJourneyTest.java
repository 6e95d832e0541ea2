package org.kvant.web.monthend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.testing.Browser;
import org.kvant.testing.TestPortal;
import org.kvant.text.Language;

class MonthEndJourneyTest {
    @AutoClose
    final TestPortal portal = new TestPortal();

    @AutoClose
    final Browser browser = new Browser(portal);

    @Test
    void theStatementsTotalIsTheRewardPagesAtTheCloseAndAfterADispute() throws IOException {
        June.ended(portal);
        browser.language(Language.EN)
                .signIn(portal.admin())
                .open("/admin/months")
                .assertClean();
        browser.follow("a[href='/admin/months/2026-06']")
                .assertClean()
                .follow("#close-month")
                .assertClean();
        assertThat(browser.text("tr[data-firm=alder]")).contains("202606-001");
        assertThat(browser.findAll("#close-month")).isEmpty();

        browser.signIn(portal.trader("alder"));
        BigDecimal closed = rewardPageTotal();
        assertThat(closed).isPositive();
        assertThat(latestStatement("202606-001")).contains(June.payable(closed)).doesNotContain("DRAFT");

        browser.open("/obligation?participant=alder-1&date=2026-06-03&instrument=MAGN&quantum=1&expiry=1")
                .follow("a[href^='/disputes/new']");
        browser.assertClean()
                .type("textarea", "The exchange's gateway was down from 13:00.")
                .follow("main .btn-primary");
        assertThat(browser.text(".dispute-state")).isEqualTo("Awaits an answer");

        browser.language(Language.RU)
                .dark(true)
                .phone()
                .signIn(portal.admin())
                .open("/disputes")
                .assertClean()
                .follow("a[href='/disputes/1']");
        browser.find("input[value=adjustment]").click();
        browser.type("input[name=amount]", "250,75")
                .type("textarea", "Сбой подтверждён.")
                .assertClean()
                .follow("main .btn-primary")
                .assertClean()
                .follow("#confirm");
        assertThat(browser.text(".thread")).contains("202606-001-1");
        browser.open("/admin/months/2026-06").assertClean();

        browser.language(Language.EN).signIn(portal.trader("alder"));
        BigDecimal corrected = rewardPageTotal();
        assertThat(corrected).isEqualTo(closed.add(new BigDecimal("250.75")));
        assertThat(latestStatement("202606-001-1")).contains(June.payable(corrected), "Сбой подтверждён.");
    }

    private BigDecimal rewardPageTotal() {
        return new BigDecimal(
                browser.open("/reward?month=2026-06").text("#reward-total").replaceAll("[^0-9.]", ""));
    }

    /** Fetches what the first PDF link of June's rows leads to. */
    private String latestStatement(String number) throws IOException {
        String link = browser.open("/statements")
                .assertClean()
                .find("a.download-pdf[href*='2026-06']")
                .getDomAttribute("href");
        assertThat(link).contains("number=" + number + "&");
        return Documents.text(portal.signedIn(portal.trader("alder")).get(link));
    }
}
