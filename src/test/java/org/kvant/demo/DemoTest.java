package org.kvant.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.market.MoscowTime;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;

class DemoTest {
    /** On a month's first day, and past the end of the calendar that ships. */
    @ParameterizedTest
    @ValueSource(strings = {"2026-06-01", "2027-01-03"})
    void itWorksOnAwkwardDates(LocalDate today, @TempDir Path folder) throws Exception {
        Demo.write(folder.resolve("workspace"), folder.resolve("samples"), today);
        try (TestPortal portal = new TestPortal()) {
            portal.clock().set(today.atTime(12, 0).toInstant(MoscowTime.ZONE));
            Demo.load(portal.application(), folder.resolve("workspace"));
            portal.application().finishJobs();

            String lastMonth = portal.api(null)
                    .get("/api/v1/months/" + YearMonth.from(today).minusMonths(1) + "/rewards.csv")
                    .body();
            Client visitor = portal.anonymous().signIn(Demo.VISITOR.id(), Demo.PASSWORD);

            assertThat(lastMonth)
                    .contains(
                            "share-futures",
                            "usdrub-options",
                            "brent-gold-silver",
                            "metals",
                            "good-morning",
                            "alder-4,share-futures,MVID,rebate,0.00")
                    .doesNotContain(",false");
            assertThat(visitor.get("/month").body()).contains(Demo.VISITOR.name());
            String month = "?export=csv&month=" + YearMonth.from(today).minusMonths(1);
            Client admin = portal.anonymous().signIn(Demo.ADMIN, Demo.PASSWORD);
            assertThat(admin.get("/admin/months/" + YearMonth.from(today).minusMonths(1) + "?export=csv&table=doubts")
                            .body()
                            .lines()
                            .skip(1))
                    .singleElement()
                    .asString()
                    .contains("alder-4");
            assertThat(admin.get("/differences/checks" + month).body().lines().skip(1))
                    .hasSizeGreaterThan(100)
                    .allMatch(row -> row.contains(",Yes,"));
            assertThat(folder.resolve("samples").toFile().list()).hasSize(2);
        }
    }

    /** A Sunday night, the day after a holiday before the market opens, and a weekday evening. */
    @ParameterizedTest
    @ValueSource(strings = {"2026-12-20T00:30:00Z", "2026-06-12T02:00:00Z", "2027-03-02T20:55:00Z"})
    void itsClockStartsWithinASession(Instant real) {
        LocalDateTime start = LocalDateTime.ofInstant(
                Demo.clock(Clock.fixed(real, ZoneOffset.UTC)).instant(), MoscowTime.ZONE);

        assertThat(start.toString()).isIn("2026-12-18T14:07", "2026-06-11T14:07", "2027-03-02T14:07");
    }

    @Test
    void itsSessionHasOneIncidentInTheFirstMinute(@TempDir Path folder) throws IOException {
        MadeUpExchange madeUp = new MadeUpExchange(7, MadeUpFirm.ALL, MadeUp.JUNE, MadeUp.june(22));
        madeUp.writeReference(folder);
        try (TestPortal portal = new TestPortal()) {
            portal.clock().set(MadeUp.june(23).atTime(14, 7).toInstant(MoscowTime.ZONE));
            MadeUp.load(folder, portal);
            LiveSession session =
                    new LiveSession(madeUp, portal.application().today().streams(), portal.clock());
            Client admin = portal.api(null);
            session.step();
            assertThat(admin.get("/api/v1/live.csv").body())
                    .contains(",quoting,")
                    .doesNotContain("not_quoting", "no_data", "lost");

            portal.clock().advance(Duration.ofSeconds(50));
            session.step();
            assertThat(admin.get("/api/v1/live.csv").body().lines().filter(row -> row.contains("not_quoting")))
                    .singleElement()
                    .asString()
                    .contains("alder", "ZINC", ",1460.000,not_quoting,no_ask");
        }
    }
}
