package org.kvant.web.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.web.admin.AdminFixture.applied;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.bundled.ShippedCalendar;
import org.kvant.market.Session;
import org.kvant.market.TradingCalendar;
import org.kvant.testing.Client;
import org.kvant.testing.HeldForms;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

class ProvisionalCalendarTest {
    private static final YearMonth JANUARY = YearMonth.of(2027, 1);
    private static final String CALENDAR = "/admin/reference/calendar";

    @AutoClose
    final TestPortal portal = new TestPortal();

    @Test
    void decemberCountsTheDaysToNextYearsExpiryAndClosesUnconfirmed() {
        enrolOnTheShippedCalendar("2026-12-21", "2026-12-21");
        assertThat(calendar().session(LocalDate.of(2027, 2, 23))).isEmpty();
        assertThat(calendar().session(LocalDate.of(2029, 3, 3))).contains(Session.WEEKEND);
        assertThat(close("2026-12").status()).isEqualTo(200);
    }

    @Test
    void aProvisionalMonthSaysSoAndClosesOnlyOnceItIsConfirmed() {
        Client admin = enrolOnTheShippedCalendar("2027-01-12", "2027-01-12");
        assertThat(admin.get("/month?firm=alder&month=2027-01").body()).contains("calendar is provisional");
        assertThat(admin.get("/obligations?date=2027-01-12").body()).contains("calendar is provisional");
        assertThat(close("2027-01").body()).contains("26 sessions are provisional");

        admin.follow(applied(admin, admin.post(CALENDAR, "first", "2027-01-07", "session", "NONE")));
        Reply confirming = HeldForms.press(admin, admin.get(CALENDAR + "?year=2027"), ">Confirm<");
        admin.follow(applied(admin, confirming));
        admin.follow(admin.post(confirming.location() + "/undo"));
        assertThat(close("2027-01").body()).contains("25 sessions are provisional");

        admin.follow(applied(admin, admin.post(CALENDAR + "/confirm?month=2027-01")));
        assertThat(admin.get("/month?firm=alder&month=2027-01").body()).doesNotContain("calendar is provisional");
        assertThat(admin.get("/obligations?date=2027-01-12").body()).doesNotContain("calendar is provisional");
        assertThat(close("2027-01").status()).isEqualTo(200);
        assertThat(calendar().datesOf(JANUARY)).hasSize(25);
        assertThat(calendar().isProvisional(LocalDate.of(2027, 2, 1))).isTrue();
    }

    @Test
    void anImportReplacesOnlyTheDatesThatItSpans(@TempDir Path workspace) throws IOException {
        new MadeUp().writeReference(workspace);
        Files.writeString(workspace.resolve("calendar.csv"), "date,session\n2027-01-04,trading\n2027-01-29,trading\n");
        MadeUp.load(workspace, portal);

        assertThat(calendar().sessions()).containsAllEntriesOf(ShippedCalendar.sessions());
        assertThat(calendar().datesOf(JANUARY)).containsExactly(JANUARY.atDay(4), JANUARY.atDay(29));
        assertThat(calendar().provisionalSessions(JANUARY)).isEmpty();
        assertThat(calendar().provisionalSessions(JANUARY.plusMonths(1))).isNotEmpty();
    }

    @Test
    void anUpgradeKeepsTheDatesThatAnAdminHadSet() {
        portal.stores().database().update(sql -> {
            sql.execute(
                    "INSERT INTO calendar VALUES ('2026-12-29', 'TRADING'), ('2027-01-11', 'WEEKEND'), ('2027-06-01', 'TRADING')");
            sql.execute("DROP TABLE calendar_dates");
            sql.createScript(Uncheck.get(() -> Files.readString(Path.of("migrations/V12__calendar.sql"))))
                    .executeAsSeparateStatements();
        });
        portal.restart();

        assertThat(calendar().sessions().headMap(JANUARY.atDay(12), true).keySet())
                .map(LocalDate::toString)
                .containsExactly("2026-12-29", "2027-01-11", "2027-01-12");
        assertThat(Stream.of("2027-01-05", "2027-01-11", "2027-01-12", "2027-06-01")
                        .map(LocalDate::parse)
                        .map(calendar()::isProvisional))
                .containsExactly(false, false, true, false);
    }

    private Client enrolOnTheShippedCalendar(String from, String to) {
        portal.clock().set(Instant.parse("2027-02-03T09:00:00Z"));
        Client admin = portal.signedIn(portal.admin());
        for (String file : List.of(
                "contract,asset,kind,expiry,tick\nMAGN-3.27,MAGN,future,2027-03-18,1\nMAGN-6.27,MAGN,future,2027-06-17,1\n",
                "date,contract,settlement\n2026-12-18,MAGN-3.27,10000\n2027-01-11,MAGN-3.27,10000\n",
                "participant,firm,program,accounts,instruments,quanta,from,to\nalder-1,alder,share-futures,A1,MAGN,1,%s,%s\n"
                        .formatted(from, to))) {
            admin.follow(applied(
                    admin,
                    admin.postFile(
                            "/admin/reference/uploads", "files", "data.csv", file.getBytes(StandardCharsets.UTF_8))));
        }
        return admin;
    }

    private Reply close(String month) {
        return portal.api(null).postBytes("/api/v1/months/" + month + "/close", new byte[0]);
    }

    private TradingCalendar calendar() {
        return AdminFixture.exchange(portal).market().calendar();
    }
}
