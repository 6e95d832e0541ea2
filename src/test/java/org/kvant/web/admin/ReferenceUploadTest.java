package org.kvant.web.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kvant.testing.MadeUp.june;
import static org.kvant.web.admin.AdminFixture.applied;
import static org.kvant.web.admin.AdminFixture.assertRefused;
import static org.kvant.web.admin.AdminFixture.close;
import static org.kvant.web.admin.AdminFixture.csv;
import static org.kvant.web.admin.AdminFixture.exchange;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.kvant.app.AdminWiring;
import org.kvant.bundled.ShippedCalendar;
import org.kvant.market.Price;
import org.kvant.market.Session;
import org.kvant.report.Packing;
import org.kvant.report.Reading;
import org.kvant.service.Actor;
import org.kvant.service.reference.ReferenceUploads;
import org.kvant.testing.Client;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

class ReferenceUploadTest {
    private static final String CONTRACTS = "contract,asset,kind,expiry,tick,short_code\n";
    private static final String PRICES = "date,contract,settlement,intraday\n";
    private static final String PARTICIPANTS = "participant,firm,program,accounts,instruments,quanta,from,to\n";

    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    static Client admin;

    @BeforeAll
    static void closeMay() {
        close(PORTAL, YearMonth.of(2026, 5));
        admin = PORTAL.signedIn(PORTAL.admin());
    }

    @Test
    void filesAreReadTogetherInAnyOrderAndTheReceiptSaysWhatChanged() {
        load(
                "p.csv",
                PRICES + "2026-06-01,BRN6,70,69\n2026-06-02,BRN6,71,\n",
                "c.csv",
                CONTRACTS + "BR-7.26,BR,future,2026-07-01,0.01,BRN6\n");

        Reply taken = send(
                "again.csv", PRICES + "2026-06-01,BR-7.26,70.00,\n2026-06-02,BR-7.26,72,\n2026-05-29,BR-7.26,68,\n");

        assertThat(csv(admin, taken.location())).containsExactly("Prices,1,1,0,1");
        assertThat(admin.follow(taken).body())
                .contains("Settlement price: 71 → Settlement price: 72", "2026-05 is closed");
        assertThat(exchange(PORTAL).market().prices().intraday("BR-7.26", june(1)))
                .contains(new BigDecimal("69"));
        assertThat(csv(admin, "/admin/reference/uploads")).anyMatch(row -> row.contains("again.csv"));
    }

    @Test
    void oneBadFileOrRuleKeepsEveryFileOut() {
        String good = CONTRACTS + "GOLD-9.26,GOLD,future,2026-09-18,0.1,\n";

        assertThatThrownBy(() -> load("c.csv", good, "p.csv", PRICES + "2026-06-01,GOLD-9.26,much,\n"))
                .hasMessageStartingWith("p.csv, line 2, column settlement");
        assertThatThrownBy(() -> load(
                        "c.csv",
                        good,
                        "a.csv",
                        PRICES + "2026-06-01,GOLD-9.26,1,\n",
                        "b.csv",
                        PRICES + "2026-06-01,GOLD-9.26,2,\n"))
                .hasMessageContainingAll("a.csv", "b.csv");
        assertThatThrownBy(
                        () -> load("c.csv", good, "days.csv", "date,session\n2026-05-27,trading\n2026-05-29,trading\n"))
                .hasMessageContaining("28 May 2026");
        assertThatThrownBy(() -> load("c.csv", good, "who.csv", PARTICIPANTS + "elm-1,elm,metals,E1,,,2026-05-01,\n"))
                .hasMessageContainingAll("who.csv, line 2", "closed");

        assertThat(exchange(PORTAL).market().contracts().byCode("GOLD-9.26")).isEmpty();
        assertThat(PORTAL.access().firms().exists("elm")).isFalse();
    }

    @Test
    void aCalendarReplacesItsOwnSpanAndKeepsTheRestOfTheShippedOne() {
        Reply taken = send("days.csv", "date,session\n2026-07-06,weekend\n2026-07-08,trading\n");

        Map<LocalDate, Session> expected =
                new TreeMap<>(ShippedCalendar.under(new TreeSet<>(), Map.of()).sessions());
        expected.put(LocalDate.of(2026, 7, 6), Session.WEEKEND);
        expected.remove(LocalDate.of(2026, 7, 7));
        assertThat(exchange(PORTAL).market().calendar().sessions()).isEqualTo(expected);
        assertThat(csv(admin, taken.location())).containsExactly("Calendar,0,1,1,1");
    }

    @Test
    void aFileIsPreviewedWithItsAdditionsAndRemovalsAndUndoneWhole() {
        Map<LocalDate, Session> before = exchange(PORTAL).market().calendar().sessions();
        Reply preview = preview("days.csv", "date,session\n2026-12-29,trading\n2027-01-11,trading\n");
        assertThat(admin.follow(preview).body())
                .contains(
                        "Nothing has changed yet",
                        "30 Dec 2026 — Trading day → No session",
                        "11 Jan 2027 — Trading day (provisional) → Trading day");
        assertThat(exchange(PORTAL).market().calendar().sessions()).isEqualTo(before);
        applied(admin, preview);
        assertThat(exchange(PORTAL).market().calendar().sessions()).isNotEqualTo(before);
        assertRefused(admin.post(preview.location() + "/apply"), "applied already");
        admin.follow(admin.post(preview.location() + "/undo"));
        assertThat(exchange(PORTAL).market().calendar().sessions()).isEqualTo(before);
        assertRefused(admin.post(preview.location() + "/undo"), "cannot be undone");
    }

    @Test
    void neitherAStalePreviewNorAnUndoOverwritesALaterChange() {
        String first = send("a.csv", PRICES + "2026-06-03,PLT-9.26,100,99\n").location();
        Reply stale = preview("b.csv", PRICES + "2026-06-03,PLT-9.26,101,\n");
        String later = send("c.csv", PRICES + "2026-06-03,PLT-9.26,102,98\n").location();
        assertRefused(applied(admin, stale), "has changed since this preview", "102");
        assertRefused(admin.post(first + "/undo"), "A later change stands in the way");
        admin.follow(admin.post(later + "/undo"));
        assertThat(exchange(PORTAL).market().prices().history("PLT-9.26").values())
                .containsExactly(new Price(june(3), "PLT-9.26", new BigDecimal("100"), new BigDecimal("99")));
        admin.follow(admin.post(first + "/undo"));
        assertThat(exchange(PORTAL).market().prices().history("PLT-9.26")).isEmpty();
        assertThat(csv(admin, "/admin/reference/uploads?q=plt-9")).hasSize(3);
    }

    @Test
    void aPreviewOfParticipantsEnrolsNobodyAndItsUndoingTakesThemOut() {
        Reply preview = preview("who.csv", PARTICIPANTS + "ash-1,ash,metals,ASH1,,,2026-07-01,\n");
        assertThat(PORTAL.access().firms().exists("ash")).isFalse();
        applied(admin, preview);
        assertThat(exchange(PORTAL).participant("ash-1")).isPresent();
        admin.follow(admin.post(preview.location() + "/undo"));
        assertThat(exchange(PORTAL).participant("ash-1")).isEmpty();
    }

    @Test
    void anUndatedReplyAsksForItsDate() {
        String reply = """
                {"securities": {"columns": ["SECID", "SHORTNAME", "ASSETCODE", "LASTTRADEDATE", "MINSTEP", "PREVSETTLEPRICE"],
                "data": [["SVU6", "SILV-9.26", "SILV", "2026-09-18", 0.01, 41.5]]}}""";
        assertRefused(send("iss.json", reply), "iss.json", "Give that date");

        admin.follow(send("iss.json", reply, "date", "2026-06-11"));

        assertThat(exchange(PORTAL).market().prices().settlement("SILV-9.26", june(11)))
                .contains(new BigDecimal("41.5"));
    }

    @Test
    void aWeekendReplyIsDatedByThePortalsCalendar() {
        Reply taken = send("options.json", """
                {"securities": {"columns": ["SECID", "SHORTNAME", "ASSETCODE", "LASTTRADEDATE", "MINSTEP", "PREVSETTLEPRICE"],
                "data": [["Si99000BI6", "Si-9.26M170926CA99000", "Si", "2026-09-17", 1, 0],
                ["Si99500BI6", "Si-9.26M170926CA99500", "Si", null, 1, null]]},
                "marketdata": {"columns": ["TRADE_SESSION_DATE"], "data": [["2026-06-15"]]}}""");

        assertThat(admin.follow(taken).body()).contains("Rows that cannot be read", "options.json:3");
        assertThat(exchange(PORTAL).market().prices().settlement("Si-9.26M170926CA99000", june(11)))
                .contains(BigDecimal.ZERO);
    }

    @Test
    void theEveningPackageGivesItsPricesAndSkipsItsLogs() {
        byte[] zip = Packing.zip(Map.of(
                "f07.csv", Reading.utf8("date;contract;settl\n2026/06/10;CNY-9.26;11.5\n"),
                "fordlog_A1.csv",
                        Reading.utf8("id_ord;isin;amount;price;moment\n7;CNY-9.26;1;11.5;2026-06-10 10:00:00.000\n")));

        assertThat(admin.follow(applied(admin, admin.postFile("/admin/reference/uploads", "files", "day.zip", zip)))
                        .body())
                .contains("day.zip/fordlog_A1.csv was skipped");
        assertThat(exchange(PORTAL).market().prices().settlement("CNY-9.26", june(10)))
                .contains(new BigDecimal("11.5"));
    }

    @Test
    void aContractUnderAMistypedAssetIsWarnedOf() {
        send("who.csv", PARTICIPANTS + "yew-1,yew,share-futures,Y1,AFKS,,2026-06-01,\n");

        assertThat(admin.follow(send(
                                "list.csv", "contract,asset,kind,expiry,tick\nAFKS-3.27,AFKS.,future,2027-03-18,1\n"))
                        .body())
                .contains("AFKS-3.27 is left out of the obligations");
    }

    @Test
    void anEmptyPageGetsAReceiptThatSaysSo() {
        Reply taken = send("page.csv", "history\n\nBOARDID;TRADEDATE;SECID;SETTLEPRICE\n\n");

        assertThat(admin.follow(taken).body()).contains("Replies with no rows", "page.csv");
    }

    @Test
    void participantsComeWithTheirFirmsButNeverChangeHands() {
        Reply taken = send("who.csv", PARTICIPANTS + "fir-1,fir,good-morning,F1,,,2026-06-01,\n");

        assertThat(admin.follow(taken).body()).contains("not put to a turnover test");
        assertThat(PORTAL.access().firms().accounts(Actor.SYSTEM, "fir")).containsExactly("F1");
        assertRefused(
                send("who.csv", PARTICIPANTS + "fir-1,oak,good-morning,O1,,,2026-06-01,\n"),
                "belongs to another participant");
        admin.follow(admin.post("/admin/enrolments/end?participant=fir-1", "to", "2026-06-30"));
    }

    @Test
    void whatIsNoReferenceFileIsRefusedUnderItsName() {
        assertRefused(send("<b id=x>.csv", "a,b\n1,2\n"), "&lt;b id=x&gt;.csv", "not a known reference file");
        assertThat(send("empty.csv", PRICES).status()).isEqualTo(422);
        assertRefused(admin.post("/admin/reference/uploads"), "Choose from 1 to");
    }

    private static Reply send(String name, String text, String... fields) {
        return applied(admin, preview(name, text, fields));
    }

    private static Reply preview(String name, String text, String... fields) {
        return admin.postFile("/admin/reference/uploads", "files", name, text.getBytes(StandardCharsets.UTF_8), fields);
    }

    /** Name, text, name, text... */
    private static void load(String... named) {
        List<ReferenceUploads.SentFile> files = new ArrayList<>();
        for (int at = 0; at < named.length; at += 2) {
            byte[] bytes = named[at + 1].getBytes(StandardCharsets.UTF_8);
            files.add(new ReferenceUploads.SentFile(named[at], bytes.length, () -> new ByteArrayInputStream(bytes)));
        }
        AdminWiring wiring = PORTAL.application().admin();
        wiring.referenceChanges()
                .apply(
                        Actor.SYSTEM,
                        wiring.referenceUploads()
                                .preview(Actor.SYSTEM, files, null)
                                .id());
    }
}
