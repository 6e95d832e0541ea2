package org.kvant.web.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;
import static org.kvant.web.admin.AdminFixture.ESCAPED;
import static org.kvant.web.admin.AdminFixture.HOSTILE;
import static org.kvant.web.admin.AdminFixture.close;
import static org.kvant.web.admin.AdminFixture.csv;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.kvant.reward.Exact;
import org.kvant.service.Actor;
import org.kvant.service.overview.Overview;
import org.kvant.service.result.MonthView;
import org.kvant.store.job.Job;
import org.kvant.store.job.JobStore;
import org.kvant.store.monthend.Adjustment;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;
import org.kvant.text.Message;

/** On 15 June: alder has missed 3 June, birch nothing, cedar four dates, elm six, and fir has sent no report. */
class OverviewPagesTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    static Client admin;

    @BeforeAll
    static void midJune() {
        MadeUp exchange = MadeUp.twoFirmsThrough(june(11)).enrol("fir", "share-futures", "MAGN", "1");
        Map.of("cedar", 4, "elm", 6).forEach((firm, misses) -> {
            exchange.enrol(firm, "share-futures", "MAGN", "1");
            MadeUp.TRADING_DATES.stream()
                    .limit(misses)
                    .forEach(date -> exchange.quote(firm, "MAGN-6.26", date, "10:00", "10:01", "9990", "10010", 50));
        });
        exchange.loadInto(PORTAL);
        PORTAL.access().firms().rename(Actor.SYSTEM, "birch", HOSTILE);
        PORTAL.stores()
                .adjustments()
                .add(new Adjustment(
                        0,
                        MadeUp.JUNE,
                        "alder",
                        "alder-1",
                        "MAGN",
                        new BigDecimal("-12.34"),
                        "why",
                        PORTAL.clock().instant()));
        admin = PORTAL.signedIn(PORTAL.admin());
    }

    @Test
    void itIsTheAdminsHomePage() {
        assertThat(admin.follow(admin.get("/")).body())
                .contains("June 2026", "/month?firm=alder&amp;month=2026-06", ESCAPED)
                .doesNotContain("<b id=x>", "ready to close");
    }

    @Test
    void firmsInTroubleComeFirstWithTheirReportsAndRisks() {
        assertThat(csv(admin, "/admin/overview?table=firms"))
                .satisfiesExactly(
                        row -> assertThat(row)
                                .startsWith(
                                        "cedar,1,2026-06-04,2026-06-05 2026-06-08 2026-06-09 2026-06-10 2026-06-11,MAGN,,"),
                        row -> assertThat(row)
                                .startsWith("elm,1,2026-06-08,2026-06-09 2026-06-10 2026-06-11,,MAGN,0.00"),
                        row -> assertThat(row).startsWith("fir,1,,2026-06-01 "),
                        row -> assertThat(row).startsWith("\"'=<b").contains(",1,2026-06-11,,,,"),
                        row -> assertThat(row)
                                .startsWith("alder,1,2026-06-11,,,,")
                                .contains("-12.34"));
    }

    @Test
    void theCostIsTheSumOfRewardsAndAdjustments() {
        MonthView view = PORTAL.shared().months().today(MadeUp.JUNE);
        BigDecimal earned = Exact.sum(view.result().participants(), view::total);
        BigDecimal expected = Exact.sum(
                view.result().participants(),
                each -> view.forecast(each).total().expected());
        BigDecimal adjustment = new BigDecimal("-12.34");

        assertThat(earned).isPositive().isLessThan(expected);
        assertThat(csv(admin, "/admin/overview?table=programs"))
                .singleElement()
                .asString()
                .endsWith(",5,%s,-12.34,%s,%s,Yes".formatted(earned, earned.add(adjustment), expected.add(adjustment)));
    }

    @Test
    void aProjectionNotYetMadeIsMissingAndNotZero() {
        Overview hurried = PORTAL.application().admin().overviews().of(Actor.SYSTEM, MadeUp.JUNE, Duration.ZERO);

        assertThat(hurried.total().projected()).isNull();
        assertThat(hurried.total().earned()).isPositive();
    }

    @Test
    void rankingsNameEveryFirm() {
        assertThat(csv(admin, "/admin/rankings?instrument=MAGN"))
                .hasSize(5)
                .first()
                .asString()
                .contains(",1,alder,alder-1,");
        assertThat(admin.get("/admin/rankings").body())
                .contains(ESCAPED, "Not rendered", "No reports")
                .doesNotContain("<b id=x>");
        assertThat(admin.get("/admin/rankings?month=2020-01").body()).contains("Nobody to rank");
    }

    @Test
    void aStoppedJobShowsItsErrorAndIsRetriedOrDismissed() {
        long retried = stoppedJob("alder");
        long dismissed = stoppedJob("birch");
        assertThat(admin.get("/admin/overview").body()).contains("2 jobs have stopped");
        assertThat(admin.get("/admin/jobs").body())
                .contains("The job failed: " + ESCAPED)
                .doesNotContain("<b id=x>");
        assertThat(csv(admin, "/admin/jobs")).hasSize(2).allMatch(row -> row.contains("Stopped"));

        admin.follow(admin.post("/admin/jobs/" + retried + "/retry"));
        admin.follow(admin.post("/admin/jobs/" + dismissed + "/dismiss"));
        PORTAL.application().finishJobs();

        assertThat(admin.get("/admin/jobs").body()).contains("No job is waiting");
        assertThat(admin.post("/admin/jobs/" + dismissed + "/retry").status()).isEqualTo(404);
    }

    @Test
    void aMonthThatHasEndedIsOfferedForClosing() throws IOException {
        try (TestPortal july = new TestPortal()) {
            july.clock().set(Instant.parse("2026-07-01T09:00:00Z"));
            Client other = july.signedIn(july.admin());
            assertThat(other.get("/admin/overview").body()).contains("First steps");
            MadeUp.twoFirmsThrough(june(2)).loadInto(july);
            assertThat(other.get("/admin/overview").body())
                    .contains("June 2026 is ready to close")
                    .doesNotContain("First steps");

            close(july, MadeUp.JUNE);

            assertThat(other.get("/admin/overview").body())
                    .contains("The figures are final")
                    .doesNotContain("ready to close");
        }
    }

    private static long stoppedJob(String firm) {
        JobStore jobs = PORTAL.stores().jobs();
        return PORTAL.stores().database().write(() -> {
            jobs.add(Job.Kind.REMEASURE, firm, null, true);
            long id = jobs.all().get(jobs.all().size() - 1).id();
            jobs.fail(id, Job.State.STOPPED, 0, Message.of("job.failed", HOSTILE));
            return id;
        });
    }
}
