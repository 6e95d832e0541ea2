package org.kvant.web.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kvant.testing.Browser;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;
import org.kvant.text.Language;
import org.openqa.selenium.support.ui.Select;

class ProgramJourneyTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    @AutoClose
    static final Browser BROWSER = new Browser(PORTAL);

    @BeforeAll
    static void load() {
        PORTAL.clock().set(Instant.parse("2026-07-03T09:00:00Z"));
        MadeUp.twoFirmsThrough(june(30)).loadInto(PORTAL);
    }

    @BeforeEach
    void signOut() {
        BROWSER.driver().manage().deleteAllCookies();
    }

    @Test
    void aTighterSpreadFromThe15thLeavesEarlierDatesAndRemeasuresLaterOnes() {
        Map<Boolean, List<String>> before = birchFromThe15th();

        BROWSER.language(Language.EN)
                .dark(false)
                .desktop()
                .signIn(PORTAL.admin())
                .open("/programs")
                .assertClean();
        BROWSER.follow("form[action*='share-futures'] button")
                .type("[name='" + Drafting.SPREAD + "']", "0.3")
                .follow("#save");
        BROWSER.follow(".tabs a[href$=review]");
        assertThat(BROWSER.text(".changes")).isEqualTo("MAGN, quantum 1: spread 0.5% → 0.3%");
        assertThat(BROWSER.text("#impact")).contains("alder", "birch 0 → 26", "Total cost");
        BROWSER.assertClean().driver().executeScript("document.querySelector('[name=from]').value = '2026-06-15'");
        BROWSER.type("[name=note]", "Tighter quotes in MMK").follow("#publish .btn-primary");
        assertThat(BROWSER.text("#publish")).contains("results from that date will be recalculated");
        BROWSER.find("[name=accepted]").click();
        assertThat(BROWSER.follow("#publish .btn-primary").text(".flash")).contains("Version 2 is published");
        PORTAL.application().finishJobs();

        Map<Boolean, List<String>> after = birchFromThe15th();
        assertThat(after.get(false)).isNotEmpty().isEqualTo(before.get(false));
        assertThat(before.get(true)).allMatch(row -> row.contains(",50,50,22680.000,32400.000,true"));
        assertThat(after.get(true))
                .hasSameSizeAs(before.get(true))
                .allMatch(row -> row.contains(",30,50,22680.000,0.000,false"));

        signOut();
        BROWSER.language(Language.RU).dark(true).phone().signIn(PORTAL.trader("birch"));
        BROWSER.open("/programs/share-futures/versions/2");
        assertThat(BROWSER.text("#own-changes")).contains("MAGN, квант 1: спред 0,5% → 0,3%");
        assertThat(BROWSER.text("#impact")).contains("birch").doesNotContain("alder");
        assertThat(BROWSER.assertClean()
                        .open("/obligations?date=2026-06-15")
                        .assertClean()
                        .text("tbody tr"))
                .contains("MAGN-6.26", "30", "6:18:00");
        assertThat(BROWSER.open("/obligations?date=2026-06-11").text("tbody tr td:nth-child(5)"))
                .isEqualTo("50");
    }

    @Test
    void anErrorIsFoundInTheFormAndInTheText() {
        BROWSER.language(Language.RU)
                .dark(true)
                .phone()
                .signIn(PORTAL.admin())
                .open("/programs/brent-gold-silver")
                .assertClean();
        BROWSER.follow("form[action*='/draft'] button")
                .type("[name='row/main/BR/2:size']", "много")
                .follow("#save")
                .assertClean();
        assertThat(BROWSER.text("#faulty")).contains("ожидается целое число");

        BROWSER.follow(".tabs a[href$=yaml]").assertClean();
        assertThat(BROWSER.text(".gutter .faulty")).isEqualTo("25");
        BROWSER.follow(".tabs a[href$=instruments]")
                .follow("[value='instrument/BR']")
                .assertClean();
        assertThat(BROWSER.follow(".tabs a[href$=review]").text(".changes")).isEqualTo("BR: исключено");
    }

    @Test
    void aReadingIsPricedAndAPaymentAdded() {
        BROWSER.language(Language.RU)
                .dark(false)
                .phone()
                .signIn(PORTAL.admin())
                .open("/programs/share-futures/versions/1?tab=readings");
        BROWSER.await(() -> BROWSER.findAll(".impact").size() == 3).assertClean();

        BROWSER.desktop().follow("#reading-R8 button").assertClean();
        assertThat(BROWSER.text("#trial")).contains("Фирма, которая не котирует");
        BROWSER.follow(".tabs a[href$=rules]")
                .type("#add-payment [name=clause]", "3.3")
                .type("#add-payment [name=instruments]", "MAGN");
        new Select(BROWSER.find("#add-payment [name=kind]")).selectByValue("flat");
        BROWSER.follow("#add-payment button")
                .assertClean()
                .type("[name='flat/MAGN:sum']", "1 500,50 ₽")
                .follow("#save");
        assertThat(BROWSER.follow(".tabs a[href$=review]").text("#trial")).contains("500,50");
        BROWSER.open("/admin/open-interest").assertClean();
    }

    @Test
    void aFirmSeesWhatItForfeitsAsItTicks() {
        BROWSER.language(Language.EN)
                .dark(false)
                .desktop()
                .signIn(PORTAL.trader("alder"))
                .open("/enrolments/apply?program=brent-gold-silver");

        BROWSER.find("[name=quanta][value='1']").click();

        assertThat(BROWSER.text("#forfeits .notice")).contains("up to 1,200,000.00", "BR");
        BROWSER.assertClean().find("[name=quanta][value='2']").click();
        BROWSER.await(() -> BROWSER.findAll("#forfeits .notice").isEmpty());
    }

    private static Map<Boolean, List<String>> birchFromThe15th() {
        return PORTAL.api("birch")
                .get("/api/v1/months/2026-06/presence.csv")
                .body()
                .lines()
                .skip(1)
                .collect(Collectors.partitioningBy(row -> row.split(",")[2].compareTo("2026-06-15") >= 0));
    }
}
