package org.kvant.web.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;
import static org.kvant.web.admin.AdminFixture.ESCAPED;
import static org.kvant.web.admin.AdminFixture.HOSTILE;
import static org.kvant.web.admin.AdminFixture.applied;
import static org.kvant.web.admin.AdminFixture.assertRefused;
import static org.kvant.web.admin.AdminFixture.audit;
import static org.kvant.web.admin.AdminFixture.close;
import static org.kvant.web.admin.AdminFixture.csv;
import static org.kvant.web.admin.AdminFixture.exchange;
import static org.kvant.web.admin.AdminFixture.result;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kvant.market.Lot;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.web.Urls;

class CorrectionPagesTest {
    private static final String PRICES = "/admin/reference/prices";
    private static final String CALENDAR = "/admin/reference/calendar";
    private static final String CONTRACT = "/admin/reference/contracts/edit";

    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    static Client admin;

    @BeforeAll
    static void exchangeWithMayClosed() {
        MadeUp.twoFirmsThrough(june(30)).loadInto(PORTAL);
        close(PORTAL, YearMonth.of(2026, 5));
        admin = PORTAL.signedIn(PORTAL.admin());
    }

    @Test
    void aCorrectedPriceRecalculatesWhatDependedOnItAndNothingElse() {
        List<String> before = result(PORTAL, "presence.csv").lines().toList();
        String rewards = result(PORTAL, "rewards.csv");

        // The limit of 9 June falls from 50 to 30: birch quotes 40 wide, and alder 20.
        admin.follow(price("magn-6.26", "2026-06-08", "6 000,0"));

        List<String> changed =
                new ArrayList<>(result(PORTAL, "presence.csv").lines().toList());
        changed.removeAll(before);
        assertThat(changed)
                .satisfiesExactly(
                        row -> assertThat(row)
                                .startsWith("alder-1,share-futures,2026-06-09,MAGN,1,MAGN-6.26,30")
                                .endsWith(",met"),
                        row -> assertThat(row)
                                .startsWith("birch-1,share-futures,2026-06-09,MAGN,1,MAGN-6.26,30")
                                .endsWith(",missed"));
        assertThat(result(PORTAL, "rewards.csv")).isNotEqualTo(rewards);
        assertThat(audit(PORTAL)).contains("Settlement price: 10,000 → Settlement price: 6,000");

        admin.follow(price("MAGN-6.26", "2026-06-08", "10000"));
        assertThat(result(PORTAL, "rewards.csv")).isEqualTo(rewards);
    }

    @Test
    void aPriceInAClosedMonthServesTheNextAndLeavesItsOwn() {
        String may = PORTAL.api(null).get("/api/v1/months/2026-05/presence.csv").body();
        admin.follow(price("MAGN-6.26", "2026-05-28", "12000"));

        assertThat(admin.follow(price("MAGN-6.26", "2026-05-29", "12000")).body())
                .contains("2026-05 is closed and stays as it is");

        assertThat(result(PORTAL, "presence.csv")).contains("alder-1,share-futures,2026-06-01,MAGN,1,MAGN-6.26,60");
        assertThat(PORTAL.api(null).get("/api/v1/months/2026-05/presence.csv").body())
                .contains("2026-05-29")
                .isEqualTo(may);
    }

    @ParameterizedTest
    @CsvSource({
        "MAGN-6.26, 2026-06-08, 0, above zero",
        "MAGN-6.26, 2026-06-08, 1.000000001, at most 8 decimals",
        "MAGN-6.26, 2026-06-08, 99999999999, at most 8 decimals",
        "MAGN-6.26, 2026-06-08, ten, not a number",
        "MAGN-6.26, 2026-06-06, 5, not a trading day",
        "MAGN-6.26, 2026-07-01, 5, has not come yet",
        "<b>, 2026-06-08, 5, has no &lt;b&gt;"
    })
    void aBadPriceIsRefused(String contract, String date, String settlement, String why) {
        assertRefused(price(contract, date, settlement), why);
    }

    @Test
    void pricesAreSearchedPagedAndRemoved() {
        assertThat(admin.get(PRICES + "?page=2").body()).contains("101–200 of");
        assertThat(csv(admin, PRICES + "?q=magn-12&date=2026-03-02")).containsExactly("2026-03-02,MAGN-12.26,10000,");

        admin.follow(price("MAGN-12.26", "2026-03-02", ""));

        assertThat(csv(admin, PRICES + "?q=magn-12&date=2026-03-02")).isEmpty();
    }

    @Test
    void theCalendarOfAClosedMonthStays() {
        assertRefused(admin.post(CALENDAR, "first", "2026-05-29", "session", "NONE"), "29 May 2026", "closed");
        assertRefused(admin.post(CALENDAR, "first", "2026-05-09", "session", "WEEKEND"), "9 May 2026");
        // Saturday 30 May counts in June, but as a trading day it would count in May.
        assertRefused(admin.post(CALENDAR, "first", "2026-05-30", "session", "TRADING"), "30 May 2026");
        // Without April's last trading days, the weekend before them would count in May.
        assertRefused(
                admin.post(CALENDAR, "first", "2026-04-27", "last", "2026-04-30", "session", "NONE"), "25 Apr 2026");

        admin.follow(applied(admin, admin.post(CALENDAR, "first", "2026-05-30", "session", "NONE")));
        assertThat(exchange(PORTAL).market().calendar().session(LocalDate.of(2026, 5, 30)))
                .isEmpty();
    }

    @Test
    void theCalendarIsExtendedByUsualWeeks() {
        admin.follow(
                applied(admin, admin.post(CALENDAR, "first", "2027-01-08", "last", "2027-01-11", "session", "USUAL")));

        assertThat(csv(admin, CALENDAR + "?year=2027").subList(6, 11))
                .map(row -> row.substring(8))
                .containsExactly(
                        "07,Trading day (provisional)",
                        "08,Trading day",
                        "09,Weekend session",
                        "10,Weekend session",
                        "11,Trading day");
    }

    @Test
    void aYearIsAUsualWeekByDefaultAndSaturdayTradingIsRemarkedOn() {
        assertThat(admin.get(CALENDAR + "?year=2028&date=2028-01-03").find("(?s)name=\"session\".*?value=\"(\\w+)"))
                .isEqualTo("USUAL");
        Reply preview = admin.post(CALENDAR, "first", "2029-01-01", "last", "2029-12-31", "session", "TRADING");
        assertThat(admin.follow(preview).body())
                .contains(
                        "104 of these dates would differ from a usual week",
                        "6 Jan 2029 — Weekend session (provisional) → Trading day");
        admin.follow(admin.post(preview.location() + "/discard"));
        assertThat(exchange(PORTAL).market().calendar().isProvisional(LocalDate.of(2029, 1, 1)))
                .isTrue();
    }

    @Test
    void aShareKeepsItsLotsInOrder() {
        admin.follow(applied(
                admin,
                admin.post(
                        CONTRACT,
                        "code",
                        "AFLT",
                        "asset",
                        "AFLT",
                        "kind",
                        "SHARE",
                        "tick",
                        "0,01",
                        "lot-0",
                        "10",
                        "lot-from-0",
                        "2026-06-01")));
        assertRefused(
                admin.post(CONTRACT, "code", "aflt", "asset", "AFLT", "kind", "SHARE", "tick", "1"),
                "already in the list");
        String[] terms = {
            "asset",
            "AFLT",
            "kind",
            "SHARE",
            "tick",
            "0.01",
            "lot-0",
            "10",
            "lot-from-0",
            "2026-06-01",
            "lot-1",
            "100",
            "lot-from-1",
            "2026-06-01"
        };
        assertRefused(admin.post(CONTRACT + "?code=AFLT", terms), "same date");

        terms[terms.length - 1] = "";
        admin.follow(applied(admin, admin.post(CONTRACT + "?code=AFLT", terms)));

        assertThat(exchange(PORTAL)
                        .market()
                        .contracts()
                        .byCode("AFLT")
                        .orElseThrow()
                        .lots())
                .containsExactly(new Lot(null, 100), new Lot(june(1), 10));
    }

    @Test
    void aContractsCodeStaysTextUntilItIsDeleted() {
        assertRefused(
                admin.post(CONTRACT, "code", HOSTILE, "asset", "X", "kind", "CALL", "tick", "1"),
                "An option needs this");
        Reply list = admin.follow(
                applied(admin, admin.post(CONTRACT, "code", HOSTILE, "asset", HOSTILE, "kind", "FUTURE", "tick", "1")));

        for (Reply page : List.of(list, admin.get(Urls.with(CONTRACT, "code", HOSTILE)))) {
            assertThat(page.body()).contains(ESCAPED).doesNotContain("<b id=x>");
        }
        assertThat(csv(admin, "/admin/reference/contracts?q=id%3Dx"))
                .singleElement()
                .asString()
                .startsWith("\"'=");

        admin.follow(applied(admin, admin.post(Urls.with("/admin/reference/contracts/delete", "code", HOSTILE))));
        assertThat(exchange(PORTAL).market().contracts().byCode(HOSTILE)).isEmpty();
    }

    private static Reply price(String contract, String date, String settlement) {
        return applied(admin, admin.post(PRICES, "contract", contract, "date", date, "settlement", settlement));
    }
}
