package org.kvant.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kvant.store.access.User;
import org.kvant.store.enrolment.JoinRequest;
import org.kvant.testing.Browser;
import org.kvant.testing.TestPortal;
import org.kvant.text.Language;
import org.kvant.text.Message;
import org.openqa.selenium.support.ui.Select;

/** A day of an exchange admin, in each language: English on a light desktop, Russian on a dark phone. */
class AdminJourneyTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    @AutoClose
    static final Browser BROWSER = new Browser(PORTAL);

    @BeforeAll
    static void load() {
        DifferencePagesTest.loadDisagreement(PORTAL);
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void aFirmAppliesAndTheAdminAcceptsAndFillsInWhatItsObligationsLack(Language language, @TempDir Path folder)
            throws IOException {
        String firm = "new-" + language.code();
        String asset = language == Language.EN ? "AFKS" : "FEES";
        PORTAL.firm(firm, firm);

        signIn(language, PORTAL.trader(firm)).open("/enrolments").follow(".offers a[href$=share-futures]");
        BROWSER.find("[name=instruments][value=" + asset + "]").click();
        BROWSER.set("[name=from]", "2026-06-15")
                .assertClean()
                .follow("main .btn-primary")
                .assertClean();
        assertThat(BROWSER.text("main .tag"))
                .isEqualTo(JoinRequest.State.WAITING.label().in(language));

        signIn(language, PORTAL.admin())
                .follow(".chores a[href$=applications]")
                .follow("tbody .btn-primary")
                .assertClean();
        BROWSER.follow("#accept .btn-primary").assertClean();
        assertThat(BROWSER.text(".flash.notice-warn")).contains("R1");
        assertThat(BROWSER.text("tbody")).contains(firm + "-share-futures", asset);

        BROWSER.open("/admin/overview")
                .follow(".chores a[href*=reference]")
                .follow("tbody .btn")
                .assertClean();
        assertThat(BROWSER.find("[name=asset]").getDomProperty("value")).isEqualTo(asset);
        BROWSER.type("[name=code]", asset + "-9.26").type("[name=tick]", "1");
        BROWSER.set("[name=expiry]", "2026-09-17")
                .follow("main .form .btn-primary")
                .assertClean();

        Path prices = Files.writeString(
                folder.resolve("prices.csv"), "date,contract,settlement\n2026-06-11," + asset + "-12.26,5100\n");
        Path contracts = Files.writeString(
                folder.resolve("contracts.csv"),
                "contract,asset,kind,expiry,tick\n%s-12.26,%s,future,2026-12-17,1\n".formatted(asset, asset));
        BROWSER.follow(".tabs a[href$=uploads]")
                .assertClean()
                .find("[name=files]")
                .sendKeys(prices + "\n" + contracts);
        BROWSER.follow("main .btn-primary").assertClean();
        assertThat(BROWSER.findAll("tbody tr")).hasSize(2);

        BROWSER.follow(".apply")
                .follow(".page-header a.btn")
                .assertClean()
                .type(".entry input", "5000,5")
                .follow("#fill");
        assertThat(BROWSER.text(".empty-title"))
                .isEqualTo(Message.of("reference.complete").in(language));
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void theAdminReadsTheMonthAndCorrectsAPriceAndADate(Language language) {
        PORTAL.application().finishJobs();
        signIn(language, PORTAL.admin()).assertClean();
        assertThat(BROWSER.text("#figures")).contains("alder", "birch");
        assertThat(BROWSER.follow(".tabs a[href*=rankings]").assertClean().text("tbody"))
                .contains("MAGN", "birch");
        assertThat(BROWSER.follow(".tabs a[href*=differences]").assertClean().findAll("td.differs"))
                .hasSize(6);
        assertThat(BROWSER.find(".topbar [aria-current=page]").getDomAttribute("href"))
                .isEqualTo("/admin/overview");
        assertThat(BROWSER.follow("#trades").assertClean().findAll("td.differs"))
                .hasSize(2);
        BROWSER.follow(".tabs a[href$=jobs]").assertClean();

        String price = language == Language.EN ? "991" : "992";
        BROWSER.open("/admin/reference/prices?q=MAGN-12&date=2026-06-01").follow("tbody a");
        BROWSER.type("[name=settlement]", "-1").follow(".form .btn-primary").assertClean();
        assertThat(BROWSER.text(".field-error"))
                .isEqualTo(Message.of("reference.not-positive").in(language));
        assertThat(BROWSER.type("[name=settlement]", price)
                        .follow(".form .btn-primary")
                        .follow(".apply")
                        .open("/admin/reference/prices?q=MAGN-12&date=2026-06-01")
                        .text("tbody"))
                .contains(price);

        String day = language == Language.EN ? "a[href$='2026-01-12']" : "a[href$='2026-01-13']";
        BROWSER.follow(".tabs a[href$=calendar]").follow(day);
        new Select(BROWSER.find("[name=session]")).selectByValue("NONE");
        assertThat(BROWSER.follow(".form .btn-primary")
                        .assertClean()
                        .follow(".apply")
                        .open("/admin/reference/calendar")
                        .find(day)
                        .getDomAttribute("class"))
                .contains("none");
        BROWSER.follow(".tabs a[href$=volatility]").assertClean();
    }

    private static Browser signIn(Language language, User user) {
        BROWSER.driver().manage().deleteAllCookies();
        BROWSER.language(language).dark(language == Language.RU);
        return (language == Language.RU ? BROWSER.phone() : BROWSER.desktop()).signIn(user);
    }
}
