package org.kvant.web.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;
import static org.kvant.web.admin.AdminFixture.assertRefused;
import static org.kvant.web.admin.AdminFixture.close;
import static org.kvant.web.admin.AdminFixture.csv;
import static org.kvant.web.admin.AdminFixture.exchange;
import static org.kvant.web.admin.AdminFixture.result;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;

/** Today is 15 June. */
class MissingDataTest {
    private static final String MISSING = "/admin/reference";

    @AutoClose
    final TestPortal portal = new TestPortal();

    @Test
    void eachPriceThatAnObligationWaitsOnIsListedUntilItIsTyped() {
        MadeUp.twoFirmsThrough(june(11))
                .withoutPrice("MAGN-6.26", june(4))
                .withoutPrice("MAGN-6.26", LocalDate.of(2026, 5, 14))
                .withoutPrice("MAGN-6.26", LocalDate.of(2026, 4, 14))
                .withoutPrice("MAGN-6.26", june(15))
                .withoutPrice("MAGN-12.26", june(4))
                .withoutPrice("MAGN-9.26", june(11))
                .loadInto(portal);
        close(portal, YearMonth.of(2026, 5));
        Client admin = portal.signedIn(portal.admin());

        assertThat(csv(admin, MISSING))
                .map(row -> row.substring(row.indexOf(',') + 1))
                .containsExactly(
                        "2026-06-04,MAGN-6.26,2,2026-06-05,2026-06-05", "2026-06-11,MAGN-9.26,2,2026-06-15,2026-06-15");
        assertThat(admin.get("/admin/overview").body()).contains("2 items of reference data missing", "incomplete");
        assertThat(admin.get(MISSING + "?from=2026-04-01").body())
                .contains("Close of 14 Apr 2026")
                .doesNotContain("14 May");

        assertRefused(
                admin.post(MISSING + "/fill", "price:2026-06-04:MAGN-6.26", "10000", "price:2026-06-11:MAGN-9.26", "0"),
                "MAGN-9.26, 11 Jun 2026");
        assertThat(csv(admin, MISSING)).hasSize(2);
        admin.follow(admin.post(
                MISSING + "/fill", "price:2026-06-04:MAGN-6.26", "10000", "price:2026-06-11:MAGN-9.26", "10000"));

        assertThat(admin.get(MISSING).body()).contains("Nothing is missing");
        assertThat(result(portal, "presence.csv").lines())
                .anyMatch(row -> row.startsWith("alder-1,share-futures,2026-06-05") && row.endsWith(",met"));
    }

    @Test
    void anOptionListsBothItsNeighboursAtOnce() {
        MadeUp options = new MadeUp()
                .future("Si-6.26", "Si", "2026-06-18", "1", "80000")
                .participant("alder-1,alder,usdrub-options,ALDER,Si-quarterly,,2026-06-02,2026-06-02,");
        for (String expiry : List.of("2026-06-18", "2026-09-17")) {
            for (int strike = 75_000; strike <= 85_000; strike += 500) {
                for (String kind : List.of("call", "put")) {
                    options.contract(
                            "%s-%s-%d,Si,%s,%s,1,%d,Si-6.26".formatted(kind, expiry, strike, kind, expiry, strike));
                }
            }
        }
        options.loadReferenceInto(portal);
        Client admin = portal.signedIn(portal.admin());

        List<String> missing = csv(admin, MISSING);
        // Seven strikes of a kind and expiry have nine neighbours, and each of the 28 obligations has two.
        assertThat(missing).hasSize(36);
        assertThat(missing.stream()
                        .mapToInt(row -> Integer.parseInt(row.split(",", -1)[3]))
                        .sum())
                .isEqualTo(2
                        * exchange(portal)
                                .duties("alder", june(2))
                                .get(0)
                                .obligations()
                                .size());

        admin.follow(admin.post(
                MISSING + "/fill",
                missing.stream()
                        .flatMap(row -> Stream.of("price:2026-06-01:" + row.split(",", -1)[2], "100"))
                        .toArray(String[]::new)));
        assertThat(csv(admin, MISSING)).isEmpty();
    }

    @Test
    void aMissingContractAndAShortCalendarLinkToTheirForms() {
        new MadeUp()
                .future("BR-7.26", "BR", "2026-07-01", "0.01", "70")
                .enrol("alder", "share-futures", "MAGN", "1")
                .loadReferenceInto(portal);
        Client admin = portal.signedIn(portal.admin());

        assertThat(admin.get(MISSING).body())
                .contains("a contract of MAGN for expiry 1", "contracts/edit?asset=MAGN&amp;kind=FUTURE");
        assertThat(admin.get("/admin/reference/contracts/edit?asset=MAGN&kind=FUTURE")
                        .body())
                .contains("value=\"MAGN\"");
        portal.clock().set(Instant.parse("2033-01-10T09:00:00Z"));
        assertThat(portal.signedIn(portal.admin())
                        .get(MISSING + "?month=2033-01")
                        .body())
                .contains("the calendar ends on 31 Dec 2032", "calendar?year=2033&amp;date=2033-01-01");
    }

    @Test
    void aJumpInPriceShowsAsAPeriodOfHighVolatility() {
        MadeUp metals = new MadeUp()
                .future("PLT-9.26", "PLT", "2026-09-18", "0.1", "1000")
                .future("ZINC-9.26", "ZINC", "2026-09-18", "0.1", "1000")
                .enrol("alder", "metals", "PLT", "1");
        for (LocalDate date : MadeUp.CALENDAR.tradingDates(june(2), june(30))) {
            metals.price("PLT-9.26", date, "1200", "").price("ZINC-9.26", date, "1200", "");
        }
        metals.loadReferenceInto(portal);

        assertThat(csv(portal.signedIn(portal.admin()), MISSING + "/volatility"))
                .singleElement()
                .asString()
                .contains("PLT-9.26,2026-06-02")
                .endsWith("2026-06-03,2026-06-05");
    }
}
