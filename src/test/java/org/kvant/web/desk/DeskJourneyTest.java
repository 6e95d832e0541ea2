package org.kvant.web.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kvant.testing.Browser;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;
import org.kvant.text.Language;

/** A trader's ways through the desk: in English on a light desktop, and in Russian on a dark phone. */
class DeskJourneyTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    @AutoClose
    static final Browser BROWSER = new Browser(PORTAL);

    private Language language;

    @BeforeAll
    static void load() {
        FourPrograms.addTo(MadeUp.twoFirmsThrough(june(10))).loadInto(PORTAL);
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void fromTheMonthToAMissItsCostThePlaceAndTheProjection(Language chosen) {
        signIn("alder", chosen).assertClean();
        assertThat(BROWSER.text("#earned")).isEqualTo(either("350.00 ₽", "350,00 ₽"));

        tab("/compliance").assertClean().follow("#heat a.missed").assertClean();
        assertThat(BROWSER.text("#result")).isEqualTo(either("Missed", "Пропуск"));
        assertThat(BROWSER.text("#gaps")).contains("13:00:00", either("orders.csv, line", "orders.csv, строка"));
        assertThat(BROWSER.findAll(".chart path.own")).hasSize(2);
        BROWSER.driver().navigate().back();
        BROWSER.follow("#heat th a").assertClean();
        assertThat(BROWSER.text("#counters")).contains("1 / 5");

        tab("/reward").find("#lines > details:nth-child(2) > summary").click();
        BROWSER.find("#lines .parts details:nth-child(3) summary").click();
        BROWSER.assertClean().follow("#lines .parts details:nth-child(3) a");
        assertThat(BROWSER.text("#cost")).isEqualTo(either("50.00 ₽", "50,00 ₽"));
        BROWSER.follow("#dispute");
        assertThat(BROWSER.text("main")).contains("MAGN");

        BROWSER.open("/ranking").assertClean().follow("#standings a").assertClean();
        assertThat(BROWSER.text("#place")).isEqualTo(either("1 of 2", "1 из 2"));

        tab("/projection").find("#course .chart path.band");
        BROWSER.assertClean().follow(".months [rel=prev]");
        assertThat(BROWSER.text("#month")).isEqualTo(either("May 2026", "Май 2026"));
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void fromAnInstrumentAtRiskToAWhatIfAndThroughLadderAndQuorum(Language chosen) {
        signIn("elm", chosen).assertClean().follow("#attention a[href*=ZINC]");
        assertThat(BROWSER.text("#counters")).contains("7 / 7");

        BROWSER.follow("a.btn[href^='/what-if']")
                .type("[name=percent]", "50")
                .follow("main .btn-primary")
                .assertClean();
        assertThat(BROWSER.text("#comparison")).contains(either("Misses 7 7 0", "Пропуски 7 7 0"));

        tab("/compliance")
                .follow(".pills a[href*=elm-morning]")
                .type("[name=q]", either("aeroflot", "аэрофлот"))
                .follow(".filters button")
                .assertClean();
        assertThat(BROWSER.text("#day-quorum"))
                .isEqualTo(either("27 of 43 shares, 22 needed", "27 из 43 акций, минимум 22"));
        assertThat(BROWSER.findAll("#heat tbody tr")).hasSize(1);

        BROWSER.follow(".pills a[href*=elm-options]")
                .assertClean()
                .follow(".ladder a.missed")
                .assertClean();
        assertThat(BROWSER.text("#strikes [aria-current]")).contains("Si-put79000");
    }

    private Browser signIn(String firm, Language chosen) {
        language = chosen;
        BROWSER.driver().manage().deleteAllCookies();
        BROWSER.language(chosen).dark(chosen == Language.RU);
        return (chosen == Language.RU ? BROWSER.phone() : BROWSER.desktop()).signIn(PORTAL.trader(firm));
    }

    private static Browser tab(String path) {
        return BROWSER.follow(".desk-bar .tabs a[href^='" + path + "']");
    }

    private String either(String english, String russian) {
        return language == Language.RU ? russian : english;
    }
}
