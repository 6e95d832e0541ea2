package org.kvant.web.monthend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.store.access.User;
import org.kvant.testing.Browser;
import org.kvant.testing.TestPortal;
import org.kvant.testing.WorkedMonth;
import org.kvant.text.Formats;
import org.kvant.text.Language;

/** A month with a mistake, its voiding, a second approval, acceptance and payment. */
class BackOfficeJourneyTest {
    private static final String SUBMIT = "main .form .btn-primary";

    @AutoClose
    final TestPortal portal = new TestPortal();

    @AutoClose
    final Browser browser = new Browser(portal);

    @Test
    void aSlipIsVoidedAndTheMonthIsApprovedAcceptedAndPaid() throws IOException {
        June.ended(portal);
        User second = portal.user(null, "second");
        June.stateDetails(portal.signedIn(portal.admin()));
        browser.signIn(portal.trader("alder"))
                .open("/disputes/new?" + WorkedMonth.DISPUTED)
                .type("textarea", "The gateway was down.")
                .follow(SUBMIT);

        browser.signIn(portal.admin())
                .open("/admin/billing")
                .set("[name=from]", "2026-01-01")
                .set("[name=treatment]", "ON_TOP")
                .type("[name=percent]", "22")
                .follow(SUBMIT)
                .assertClean();
        adjust("852390000");
        assertThat(browser.text(".question")).contains("Is a decimal mark missing?");
        browser.assertClean().find("[name=_sure]").click();
        browser.follow("#confirm").open("/admin/months/2026-06");
        assertThat(browser.text("#check-adjustments")).contains("Warning", "852,390,000.00");

        browser.follow("#check-adjustments a").find(".voiding summary").click();
        browser.type("[name=reason]", "A slip of the hand")
                .follow(".voiding .btn-primary")
                .assertClean();
        browser.open("/admin/approvals").follow(".rule");
        adjust("85.23");
        browser.follow("#confirm").assertClean();
        assertThat(browser.findAll(".approve"))
                .as("nobody approves their own request")
                .isEmpty();

        browser.language(Language.RU)
                .resize(390, 800)
                .signIn(second)
                .follow(".chores a[href$=approvals]")
                .follow(".approve")
                .assertClean()
                .follow("#confirm");
        browser.open("/admin/months/2026-06").assertClean().assertTablesFit().follow("#close-month");
        browser.language(Language.EN)
                .desktop()
                .signIn(portal.admin())
                .open("/admin/approvals")
                .follow(".approve");

        BigDecimal payable = June.reward(portal, "alder")
                .add(new BigDecimal("85.23"))
                .multiply(new BigDecimal("1.22"))
                .setScale(2, RoundingMode.HALF_UP);
        browser.signIn(portal.trader("alder"))
                .open("/statements")
                .follow("a.statement")
                .assertClean();
        assertThat(browser.text("#payable")).contains(Formats.of(Language.EN).number(payable, 2));
        assertThat(browser.follow(".accept").text(".payment-state")).isEqualTo("Accepted");

        browser.signIn(portal.admin()).follow(".chores a[href$='2026-06']").follow("tr[data-firm=alder] a.statement");
        browser.type("[name=reference]", "417")
                .set("[name=date]", "2026-07-03")
                .follow(SUBMIT)
                .assertClean();
        assertThat(browser.text(".payment-state")).isEqualTo("Paid");
        assertThat(Documents.text(portal.api("alder").get(June.API + "statement.pdf?lang=en")))
                .contains("85.23", June.payable(payable))
                .doesNotContain("852,390,000");
    }

    @Test
    void inRussianNoTableIsCutOnAPhoneAndTheRankingFitsALaptop() {
        June.ended(portal);
        browser.language(Language.RU).resize(1200, 800).signIn(portal.admin());
        browser.open("/ranking?firm=alder&month=2026-06").assertTablesFit().resize(390, 800);
        for (String page : List.of(
                "/ranking?firm=alder&month=2026-06",
                "/compliance?firm=alder&month=2026-06",
                "/month?firm=alder&month=2026-06",
                "/admin/overview",
                "/admin/users",
                "/admin/reference/contracts",
                "/uploads")) {
            browser.open(page).assertTablesFit().assertClean();
        }
    }

    private void adjust(String amount) {
        browser.open("/disputes/1").find("input[value=adjustment]").click();
        assertThat(browser.text("#miss-cost")).contains("50.00");
        browser.type("[name=amount]", amount)
                .type("textarea", "The outage is confirmed.")
                .follow(SUBMIT);
    }
}
