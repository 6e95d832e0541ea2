package org.kvant.service.iss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.service.iss.Fetching.FRIDAY;
import static org.kvant.service.iss.Fetching.FUTURE;
import static org.kvant.service.iss.Fetching.LAST_CLOSE;
import static org.kvant.service.iss.Fetching.usualPrice;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.bundled.ShippedCalendar;
import org.kvant.market.Contracts;
import org.kvant.market.Lot;
import org.kvant.market.Session;
import org.kvant.market.TradingCalendar;
import org.kvant.service.Actor;

class CorrectionsKeptTest {
    @AutoClose
    final Fetching kvant = new Fetching();

    @Test
    void anAdminsPriceStaysWhileIssRevisesItsOwn() {
        kvant.start();
        kvant.upload("date,contract,settlement\n2026-06-11,Si-9.26,77777\n2026-06-15,Si-9.26,78888\n");
        kvant.iss.replies().price(LAST_CLOSE, FUTURE, "90000").price(LAST_CLOSE, "BR-8.26", "71");

        kvant.fetchNow();
        assertThat(kvant.price(FUTURE, LAST_CLOSE)).contains(new BigDecimal(77_777));
        assertThat(kvant.price("BR-8.26", LAST_CLOSE)).contains(new BigDecimal(71));
        assertThat(kvant.receipts().get(0).receipt().remarks().get(0).toString())
                .contains(FUTURE, "77,777", "90,000");

        int receipts = kvant.receipts().size();
        kvant.fetchNow();
        assertThat(kvant.receipts()).as("a difference is told once").hasSize(receipts);

        kvant.morningOf(FRIDAY);
        assertThat(kvant.price(FUTURE, LocalDate.parse("2026-06-15"))).contains(new BigDecimal(78_888));
        assertThat(kvant.price(FUTURE, FRIDAY.minusDays(1))).contains(usualPrice(FRIDAY.minusDays(1)));
    }

    @Test
    void whatAnAdminUndidOrDeletedDoesNotComeBack() {
        kvant.start();
        kvant.iss.replies().price(LAST_CLOSE, FUTURE, "90000");
        kvant.fetchNow();
        kvant.portal
                .application()
                .admin()
                .referenceChanges()
                .undo(Actor.SYSTEM, kvant.receipts().get(0).id());
        kvant.portal
                .shared()
                .changes()
                .apply(() -> kvant.portal.stores().market().deleteContract("Si-6.26"));

        assertThat(kvant.fetchNow().failures()).isZero();

        assertThat(kvant.price(FUTURE, LAST_CLOSE)).contains(usualPrice(LAST_CLOSE));
        assertThat(kvant.market().contracts().byCode("Si-6.26")).isEmpty();
    }

    @Test
    void anAdminsTermsStayAndALotIsDatedOnlyWhenItChanges() {
        kvant.start();
        kvant.upload("contract,asset,kind,expiry,tick,strike,underlying\nSi-9.26,Si,future,2026-09-16,1,,\n");
        kvant.morningOf(FRIDAY.minusDays(1));
        kvant.iss
                .replies()
                .contracts(List.of(
                        Fetching.future(FUTURE, "SiU6", "2026-09-18", "1"),
                        Fetching.future("BR-8.26", "BRQ6", "2026-08-04", "0.05"),
                        Fetching.share(new Lot(null, 1))));

        kvant.morningOf(FRIDAY);

        Contracts contracts = kvant.market().contracts();
        assertThat(contracts.byCode(FUTURE)).contains(Fetching.future(FUTURE, "SiU6", "2026-09-16", "1"));
        assertThat(contracts.byCode("BR-8.26")).contains(Fetching.future("BR-8.26", "BRQ6", "2026-08-04", "0.05"));
        assertThat(contracts.byCode("SBER").orElseThrow().lots())
                .containsExactly(new Lot(LAST_CLOSE.plusDays(1), 10), new Lot(FRIDAY, 1));
    }

    @Test
    void anAdminsVolumeStays() {
        kvant.start();
        byte[] file = "date,contract,volume\n2026-06-15,Si-9.26,42\n".getBytes(StandardCharsets.UTF_8);
        assertThat(kvant.portal.api(null).postBytes("/api/v1/checks", file).status())
                .isEqualTo(200);

        kvant.morningOf(FRIDAY);

        assertThat(kvant.volumes(LocalDate.parse("2026-06-15"))).isEqualTo(Map.of(FUTURE, 42L, "SBER", 5_000L));
    }

    @Test
    void theCalendarConfirmsProvisionalDatesAndLeavesAnAdminsAlone() {
        LocalDate closed = LocalDate.parse("2027-03-10");
        LocalDate own = LocalDate.parse("2027-03-11");
        LocalDate moved = LocalDate.parse("2026-12-30");
        NavigableMap<LocalDate, Session> sessions = new TreeMap<>(
                ShippedCalendar.under(new TreeSet<>(), Map.of()).sessions().headMap(LocalDate.parse("2027-04-01")));
        kvant.iss.replies().pageSize(100).calendar(sessions);
        assertThat(kvant.start().calendarServed()).isTrue();
        assertThat(kvant.market().calendar().provisionalSessions(YearMonth.of(2027, 3)))
                .isEmpty();
        assertThat(kvant.market().calendar().provisionalSessions(YearMonth.of(2027, 4)))
                .isNotEmpty();

        kvant.upload("date,session\n2027-03-11,weekend\n");
        sessions.remove(closed);
        sessions.remove(own);
        sessions.put(moved, Session.WEEKEND);
        kvant.iss.replies().calendar(sessions);
        kvant.morningOf(FRIDAY);

        TradingCalendar calendar = kvant.market().calendar();
        assertThat(calendar.session(closed)).isEmpty();
        assertThat(calendar.session(moved)).contains(Session.WEEKEND);
        assertThat(calendar.session(own)).contains(Session.WEEKEND);
        int receipts = kvant.receipts().size();
        kvant.after(Duration.ofHours(1));
        assertThat(kvant.receipts()).hasSize(receipts);
    }
}
