package org.kvant.web.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;
import static org.kvant.web.admin.AdminFixture.ESCAPED;
import static org.kvant.web.admin.AdminFixture.HOSTILE;
import static org.kvant.web.admin.AdminFixture.assertRefused;
import static org.kvant.web.admin.AdminFixture.audit;
import static org.kvant.web.admin.AdminFixture.close;
import static org.kvant.web.admin.AdminFixture.csv;
import static org.kvant.web.admin.AdminFixture.exchange;
import static org.kvant.web.admin.AdminFixture.result;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.kvant.program.Participant;
import org.kvant.store.monthend.Adjustment;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

class EnrolmentPagesTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    static Client admin;

    @BeforeAll
    static void exchangeWithMayClosed() {
        MadeUp.twoFirmsThrough(june(2)).loadInto(PORTAL);
        close(PORTAL, YearMonth.of(2026, 5));
        admin = PORTAL.signedIn(PORTAL.admin());
    }

    @Test
    void anEnrolmentIsMadeChangedEndedAndDeleted() {
        String page = admin.follow(enrol("cedar", "metals", "2026-06-01")).body();
        assertThat(page).contains("cedar-metals is saved").doesNotContain("reading R1");

        page = admin.follow(edit(
                        "cedar-metals", "accounts", "CEDAR", "from", "2026-06-01", "instruments", "PLT", "quanta", "1"))
                .body();
        assertThat(page).contains("only some instruments or quanta");
        assertThat(participant("cedar-metals").instruments()).containsExactly("PLT");

        page = admin.follow(admin.post("/admin/enrolments/end?participant=cedar-metals", "to", "2026-06-05"))
                .body();
        assertThat(page).contains("covers 5 of 21 dates");
        assertThat(csv(admin, "/admin/enrolments?firm=cedar"))
                .singleElement()
                .asString()
                .contains("Ended", "PLT", "2026-06-05");

        admin.follow(admin.post("/admin/enrolments/delete?participant=cedar-metals"));
        assertThat(exchange(PORTAL).participant("cedar-metals")).isEmpty();
        assertThat(audit(PORTAL))
                .contains(
                        "Enrolled participant cedar-metals",
                        "Changed participant cedar-metals",
                        "Ended the enrolment of cedar-metals",
                        "Deleted participant cedar-metals");
    }

    @Test
    void aChangeFromADateMakesASuccessorThatIsMeasuredFromReportsAlreadySent() {
        admin.follow(edit(
                "alder-1",
                "accounts",
                "ALDER",
                "from",
                "2026-01-01",
                "instruments",
                "MAGN",
                "quanta",
                "1",
                "quanta",
                "3",
                "since",
                "2026-06-02"));

        assertThat(participant("alder-1").to()).isEqualTo(june(1));
        assertThat(result(PORTAL, "presence.csv").lines())
                .anyMatch(row ->
                        row.startsWith("alder-share-futures,share-futures,2026-06-02,MAGN,1,") && row.endsWith(",met"))
                .anyMatch(row -> row.startsWith("alder-share-futures,share-futures,2026-06-02,MAGN,3,")
                        && row.endsWith(",missed"))
                .noneMatch(row -> row.startsWith("alder-1,share-futures,2026-06-02"));
    }

    @Test
    void accountsMustBeTheFirmsAndFreeInTheProgram() {
        assertRefused(enrol("elm", "metals", "2026-07-01", "accounts", "BIRCH"), "BIRCH is not one of this firm");
        assertRefused(enrol("birch", "share-futures", "2026-07-01"), "already in this program", "birch-1");
        assertRefused(
                admin.post("/admin/enrolments/new?firm=elm&program=metals", "from", "2026-07-01"),
                "at least one account");
        assertRefused(enrol("elm", "metals", "2026-07-01", "instruments", "MAGN"), "MAGN");
        assertRefused(enrol("elm", "metals", "2026-07-01", "to", "2026-06-30"), "cannot be before the first");
        assertThat(exchange(PORTAL).participantsOf("elm")).isEmpty();
    }

    @Test
    void anIdIsSafeAndUnique() {
        Reply hostile = enrol("elm", "metals", "2026-07-01", "id", HOSTILE);
        assertRefused(hostile, "cannot be an id", ESCAPED);
        assertThat(hostile.body()).doesNotContain("<b id=x>");
        assertRefused(enrol("elm", "metals", "2026-07-01", "id", "BIRCH-1"), "belongs to another participant");
    }

    @Test
    void theTurnoverTestTakesTheThresholdItselfAndOneAccount() {
        assertRefused(enrol("fir", "good-morning", "2026-07-01"), "300,000,000");
        assertRefused(enrol("fir", "good-morning", "2026-07-01", "turnover", "299 999 999,99"), "300,000,000");
        assertRefused(
                enrol("fir", "good-morning", "2026-07-01", "turnover", "300000000", "exempt", "on"),
                "needs no exempt place");
        PORTAL.firm("fir", "FIR2");
        assertRefused(
                enrol("fir", "good-morning", "2026-07-01", "turnover", "300000000", "accounts", "FIR2"),
                "one account per participant");

        admin.follow(enrol("fir", "good-morning", "2026-07-01", "turnover", "300 000 000"));
        assertThat(admin.get("/admin/enrolments/edit?participant=fir-good-morning")
                        .body())
                .contains("value=\"300000000\"");
    }

    @Test
    void anExemptPlaceFreesUpWhenItsHolderLeaves() {
        admin.follow(exempt("oak1", "2026-07-01", ""));
        admin.follow(exempt("oak2", "2026-07-01", ""));
        admin.follow(exempt("oak3", "2026-08-01", "2026-08-31"));

        assertRefused(exempt("oak4", "2026-07-01", ""), "On 1 Aug 2026 no exempt place is free");
        assertRefused(exempt("oak4", "2026-08-31", ""), "On 31 Aug 2026");
        admin.follow(exempt("oak4", "2026-09-01", ""));
        admin.follow(exempt("oak5", "2026-07-01", "2026-07-31"));
        assertRefused(
                admin.post("/admin/enrolments/end?participant=oak3-good-morning", "to", "2026-09-01"), "On 1 Sep 2026");
    }

    @Test
    void anOldAgreementHasASingleParticipant() {
        admin.follow(enrol("pine", "brent-gold-silver", "2026-07-01", "agreement", "2016-03-10"));
        PORTAL.firm("pine", "PINE2");
        assertRefused(
                admin.post(
                        "/admin/enrolments/new?firm=pine&program=brent-gold-silver",
                        "accounts",
                        "PINE2",
                        "from",
                        "2026-08-01"),
                "single participant");
    }

    @Test
    void whoWasEnrolledInAClosedMonthNeverChanges() {
        Participant before = participant("birch-1");

        assertRefused(enrol("elm", "metals", "2026-05-29"), "29 May 2026", "closed");
        assertRefused(
                admin.post("/admin/enrolments/end?participant=birch-1", "to", "2026-05-28"), "29 May 2026", "closed");
        assertRefused(admin.post("/admin/enrolments/delete?participant=birch-1"), "closed");
        assertRefused(edit("birch-1", "accounts", "BIRCH", "from", "2026-01-01"), "Apply the change from a date");
        assertRefused(
                edit(
                        "birch-1",
                        "accounts",
                        "BIRCH",
                        "from",
                        "2026-01-01",
                        "since",
                        "2026-07-01",
                        "instruments",
                        "NONE"),
                "NONE");

        assertThat(participant("birch-1")).isEqualTo(before);
    }

    @Test
    void aParticipantWithAnAdjustmentCannotBeDeleted() {
        admin.follow(enrol("yew", "metals", "2026-06-01"));
        PORTAL.stores()
                .adjustments()
                .add(new Adjustment(
                        0,
                        MadeUp.JUNE,
                        "yew",
                        "yew-metals",
                        "PLT",
                        BigDecimal.TEN,
                        "why",
                        PORTAL.clock().instant()));

        assertRefused(admin.post("/admin/enrolments/delete?participant=yew-metals"), "End it instead");
    }

    private static Reply exempt(String firm, String from, String to) {
        return enrol(firm, "good-morning", from, "to", to, "exempt", "on");
    }

    private static Reply enrol(String firm, String program, String from, String... more) {
        String account = firm.toUpperCase(Locale.ROOT);
        PORTAL.firm(firm, account);
        return admin.post(
                "/admin/enrolments/new?firm=" + firm + "&program=" + program,
                Stream.concat(Stream.of("accounts", account, "from", from), Stream.of(more))
                        .toArray(String[]::new));
    }

    private static Reply edit(String id, String... fields) {
        return admin.post("/admin/enrolments/edit?participant=" + id, fields);
    }

    private static Participant participant(String id) {
        return exchange(PORTAL).participant(id).orElseThrow();
    }
}
