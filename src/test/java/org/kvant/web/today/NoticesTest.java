package org.kvant.web.today;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.obligation.Excuse;
import org.kvant.report.Reading;
import org.kvant.service.notice.Inbox;
import org.kvant.store.access.User;
import org.kvant.store.notice.Topic;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.web.monthend.DisputePages;
import org.kvant.web.programs.Drafting;

class NoticesTest {
    private static final String OPENING = Session.HEADINGS + Session.quotes("09:59");
    private static final String NO_ASK = Session.row("11:00", "6", 2, "cancel");

    @AutoClose
    final Session session = new Session();

    private final User trader = session.portal.trader("alder");
    private final User rival = session.portal.trader("birch");

    @Test
    void anIncidentIsOneMessageAndOneAllClearAndABlinkIsNone() {
        session.at("11:00:20").send(OPENING + NO_ASK).look();
        assertThat(session.told(trader, Topic.QUOTES_GONE)).isEmpty();

        session.at("11:03").send("").look().at("11:04").send("").look();
        session.portal.restart();
        session.at("11:05:10").send(Session.row("11:05", "6", 6, "add")).look();
        assertThat(session.told(trader, Topic.QUOTES_GONE))
                .singleElement()
                .asString()
                .contains(
                        "MAGN-6.26",
                        "No ask for 3 min 0 s",
                        "2 h 39 min in hand",
                        "A miss costs about 50\u00a0₽; 4 more are allowed");

        session.at("11:06").send("").look().look();
        assertThat(session.told(trader, Topic.QUOTES_GONE))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("over: ")
                .contains("quoting again");
        assertThat(session.told(rival, Topic.QUOTES_GONE)).isEmpty();
    }

    @Test
    void eachUserHasAThresholdAndChoicesOfTheirOwn() {
        User careful = session.portal.user("alder", "alder.risk");
        session.portal.signedIn(careful).post(Inbox.PATH, "topic", "time_in_hand", "minutes", "120");
        session.at("12:00").send(OPENING + NO_ASK).look();
        assertThat(session.told(careful, Topic.TIME_IN_HAND))
                .singleElement()
                .asString()
                .contains("1 h 42 min in hand");
        assertThat(session.told(careful, Topic.QUOTES_GONE)).isEmpty();
        assertThat(session.told(trader, Topic.TIME_IN_HAND)).isEmpty();

        session.at("13:30").send("").look().at("19:00").send("").look();
        assertThat(session.told(trader, Topic.TIME_IN_HAND))
                .hasSize(2)
                .last()
                .asString()
                .contains("the quantum has ended. Lost");
        assertThat(session.told(careful, Topic.TIME_IN_HAND)).hasSize(2);
    }

    @Test
    void silenceIsToldAndIsNoAllClear() {
        session.at("11:03").send(OPENING + NO_ASK).look().at("11:10").look().look();
        assertThat(session.told(trader, Topic.STREAM_SILENT))
                .containsExactly("The stream log has been silent since 11:03:00.");
        assertThat(session.told(trader, Topic.QUOTES_GONE)).hasSize(1);

        session.send("").look();
        assertThat(session.told(trader, Topic.STREAM_SILENT))
                .last()
                .isEqualTo("over: The stream log is sending again.");
    }

    @Test
    void aRobotThatNeverStartedIsToldOf() {
        session.at("10:02").send(Session.HEADINGS).look();

        assertThat(session.told(trader, Topic.STREAM_SILENT))
                .singleElement()
                .asString()
                .contains("no stream has an order");
    }

    @Test
    void theLastMissIsToldOnceWhetherTheStreamOrTheReportShowsIt() {
        MadeUp bad = new MadeUp();
        List.of(4, 5, 8)
                .forEach(day ->
                        bad.quote("alder", "MAGN-6.26", MadeUp.june(day), "09:00", "19:00", "10020", "10030", 1));
        session.alder.postBytes(
                "/api/v1/uploads?name=crossed",
                Reading.utf8(bad.ordersOf("alder").replace("6.26,1", "6.26,91")));
        session.uploads();
        session.at("14:00").send(OPENING + NO_ASK).look();
        assertThat(session.told(trader, Topic.LAST_MISS))
                .singleElement()
                .asString()
                .contains("MAGN", "no miss is left");

        session.at("19:10").send(Session.row("19:05", "6", 1, "cancel")).finish("log");
        session.uploads();
        assertThat(session.look().told(trader, Topic.LAST_MISS)).hasSize(1);
    }

    @Test
    void aReportIsMissingFromTheNextMorningUntilItComes() {
        session.at("09:59").portal.clock().advance(Duration.ofDays(1));
        assertThat(session.look().told(trader, Topic.REPORT_MISSING)).isEmpty();

        session.portal.clock().advance(Duration.ofMinutes(2));
        session.look().alder.postBytes("/api/v1/uploads?name=late", Reading.utf8(OPENING));
        session.uploads();
        assertThat(session.look().told(trader, Topic.REPORT_MISSING))
                .hasSize(2)
                .allMatch(line -> line.contains("15 Jun 2026"));
        assertThat(session.told(rival, Topic.REPORT_MISSING)).hasSize(1);
    }

    @Test
    void aRefusalReachesItsFirmAloneAndAsText() {
        session.alder.postBytes("/api/v1/uploads?name=%3Cb%3E", Reading.utf8(OPENING + "nonsense,,,,,,,\n"));
        session.append("log", 0, OPENING + "nonsense,,,,,,,\n");
        session.uploads();

        assertThat(session.look().told(trader, Topic.UPLOAD_REFUSED))
                .hasSize(2)
                .allMatch(line -> line.contains("line 6"));
        assertThat(session.told(rival, Topic.UPLOAD_REFUSED)).isEmpty();
        Client user = session.portal.signedIn(trader);
        assertThat(user.get("/month").body()).contains("Notifications: 2 new");
        assertThat(user.get(Inbox.PATH).body()).contains("&lt;b&gt; was not taken");
        assertThat(user.get("/month").body()).doesNotContain("2 new");
    }

    @Test
    void theExchangesDeedsReachFirmsAndWhatWaitsReachesAdmins() {
        User admin = session.portal.admin();
        User stranger = session.portal.trader("cedar");
        Client exchange = session.portal.signedIn(admin);
        Drafting.withSpread(exchange, "0.3").publish("2026-07-01", "Tighter");
        String dispute = session.portal
                .signedIn(trader)
                .post(
                        DisputePages.about("/disputes/new", new Excuse("alder-1", MadeUp.june(3), "MAGN", 1, 1)),
                        "text",
                        "An outage")
                .location();
        session.look();
        exchange.post("/admin" + dispute + "/decision", "kind", "answer", "text", "It was yours", "seen", "1");
        session.portal.clock().advance(Duration.ofDays(20));
        session.uploads();
        session.look().portal.api(null).postBytes("/api/v1/months/2026-06/close", new byte[0]);
        session.look();

        assertThat(session.told(trader, Topic.PROGRAM_CHANGED))
                .singleElement()
                .asString()
                .contains("Tighter");
        assertThat(session.told(stranger, Topic.PROGRAM_CHANGED)).isEmpty();
        assertThat(session.told(trader, Topic.DISPUTE_ANSWERED))
                .singleElement()
                .asString()
                .contains("It was yours");
        assertThat(session.told(rival, Topic.DISPUTE_ANSWERED)).isEmpty();
        assertThat(session.told(rival, Topic.STATEMENT_ISSUED)).hasSize(1);
        assertThat(session.told(admin, Topic.DISPUTES))
                .containsExactly("Waiting on the Overview: 1.", "over: None is left.");
        assertThat(session.told(admin, Topic.MONTHS_TO_CLOSE)).hasSize(2);
    }
}
