package org.kvant.web.today;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.junit5.GreenMailExtension;
import com.icegreen.greenmail.util.ServerSetupTest;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.kvant.outgoing.MailServer;
import org.kvant.outgoing.Networks;
import org.kvant.report.Reading;
import org.kvant.service.Daemons;
import org.kvant.service.Settings;
import org.kvant.service.notice.Inbox;
import org.kvant.store.access.User;
import org.kvant.testing.Client;
import org.kvant.testing.Reply;

/** Mail goes to GreenMail and webhooks to a server of the test's own, both on loopback. */
class DeliveryTest {
    private static final String OUTAGE = Session.HEADINGS
            + Session.quotes("09:59")
            + Session.row("11:00", "6", 2, "cancel")
            + Session.row("11:00", "9", 4, "cancel");

    @RegisterExtension
    final GreenMailExtension mail = new GreenMailExtension(ServerSetupTest.SMTP.dynamicPort());

    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private final CountDownLatch released = new CountDownLatch(1);
    private HttpServer receiver;
    private volatile int status = 204;

    private record Call(String path, Headers headers, String body) {}

    @BeforeEach
    void listen() throws IOException {
        receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.setExecutor(Executors.newCachedThreadPool(Daemons.named("receiver")));
        receiver.createContext("/", call -> {
            int answer = status;
            String path = call.getRequestURI().getPath();
            calls.add(new Call(
                    path,
                    call.getRequestHeaders(),
                    new String(call.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)));
            while (path.equals("/slow") && released.getCount() > 0) {
                LockSupport.parkNanos(10_000_000);
            }
            call.getResponseHeaders().add("Location", "/elsewhere");
            call.sendResponseHeaders(answer, -1);
            call.close();
        });
        receiver.start();
    }

    @AfterEach
    void stop() {
        released.countDown();
        receiver.stop(0);
    }

    @Test
    void anOutageIsOneDigestOnEachChannelSignedAndRetriedAcrossARestart() throws Exception {
        try (Session session = new Session(settings("127.0.0.1"))) {
            User trader = session.portal.trader("alder");
            Client user = session.portal.signedIn(trader);
            String secret = user.follow(choose(user, "desk@alder.example", hook("/hook")))
                    .secret();
            status = 302;
            session.at("11:01").send(OUTAGE).look();
            pass(
                    session,
                    () -> mail.getReceivedMessages().length == 1
                            && session.portal.stores().outbox().of(trader.id()).stream()
                                    .anyMatch(letter -> letter.tries() > 0));
            assertThat(session.portal.signedIn(trader).get(Inbox.PATH).body())
                    .contains("will be tried again: HTTP 302");
            session.portal.restart();
            status = 204;
            pass(session, () -> session.portal.stores().outbox().of(trader.id()).isEmpty());

            MimeMessage letter = mail.getReceivedMessages()[0];
            assertThat(letter.getSubject()).isEqualTo("Kvant: 2 notifications, first: Quotes gone");
            assertThat((String) letter.getContent()).contains("MAGN-6.26", "MAGN-9.26", "₽");
            assertThat(calls).hasSizeGreaterThan(1).allSatisfy(call -> {
                String id = call.headers().getFirst("webhook-id");
                Mac mac = Mac.getInstance("HmacSHA256");
                mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.substring(6)), "HmacSHA256"));
                byte[] signed = mac.doFinal(
                        Reading.utf8(id + "." + call.headers().getFirst("webhook-timestamp") + "." + call.body()));
                assertThat(call.headers().getFirst("webhook-signature"))
                        .isEqualTo("v1," + Base64.getEncoder().encodeToString(signed));
                assertThat(id).isEqualTo(calls.get(0).headers().getFirst("webhook-id"));
                assertThat(call.path()).isEqualTo("/hook");
                assertThat(call.body()).contains("\"topic\":\"quotes_gone\"", "MAGN-6.26", "MAGN-9.26");
            });
        }
    }

    @Test
    void aReceiverThatHangsHoldsUpNoRivalAndADayOfFailuresIsGivenUp() throws IOException {
        try (Session session = new Session(settings("127.0.0.1"))) {
            User trader = session.portal.trader("alder");
            Client alder = session.portal.signedIn(trader);
            Client birch = session.portal.signedIn(session.portal.trader("birch"));
            choose(alder, "", hook("/slow"));
            choose(birch, "", hook("/quick"));
            status = 500;
            alder.post(Inbox.PATH + "/test");
            pass(session, () -> calls.size() == 1);
            status = 200;
            birch.post(Inbox.PATH + "/test");
            pass(session, () -> calls.size() == 2);
            assertThat(calls).map(Call::path).containsExactly("/slow", "/quick");

            session.portal.clock().advance(Duration.ofDays(1));
            released.countDown();
            pass(
                    session,
                    () -> session.portal
                                    .stores()
                                    .outbox()
                                    .of(trader.id())
                                    .get(0)
                                    .nextTry()
                            == null);
            assertThat(session.portal.signedIn(trader).get(Inbox.PATH).body()).contains("was given up");
        }
    }

    @Test
    void withNothingConfiguredNothingIsSent() throws IOException {
        try (Session session = new Session()) {
            User trader = session.portal.trader("alder");
            Client user = session.portal.signedIn(trader);
            assertThat(choose(user, "desk@alder.example", "").body()).contains("sends no e-mail");
            assertThat(choose(user, "", "file:///etc/hosts").status()).isEqualTo(422);
            choose(user, "", hook("/hook"));
            user.post(Inbox.PATH + "/test");
            pass(
                    session,
                    () -> session.portal.stores().outbox().of(trader.id()).stream()
                            .anyMatch(letter -> letter.tries() > 0));

            assertThat(user.get(Inbox.PATH).body()).contains("127.0.0.1 is not a public address");
            assertThat(calls).isEmpty();
        }
    }

    @Test
    void anInvitationGoesByMailAndItsLinkWorks() throws Exception {
        try (Session session = new Session(settings("127.0.0.1"))) {
            Client admin = session.portal.signedIn(session.portal.admin());
            assertThat(admin.post(
                                    "/admin/firms/alder/users",
                                    "login",
                                    "second",
                                    "name",
                                    "Second trader",
                                    "email",
                                    "a@alder.example\r\nBcc: b@birch.example")
                            .status())
                    .isEqualTo(422);
            admin.post(
                    "/admin/firms/alder/users",
                    "login",
                    "second",
                    "name",
                    "Second trader",
                    "email",
                    "second@alder.example");
            pass(session, () -> mail.getReceivedMessages().length == 1);

            String link = ((String) mail.getReceivedMessages()[0].getContent())
                    .lines()
                    .filter(line -> line.startsWith("http"))
                    .findFirst()
                    .orElseThrow();
            assertThat(session.portal
                            .anonymous()
                            .get(link.substring(link.indexOf("/welcome")))
                            .body())
                    .contains("second");
        }
    }

    private Settings settings(String allowed) {
        MailServer server = new MailServer(
                URI.create("smtp://127.0.0.1:" + mail.getSmtp().getPort()), "kvant@exchange.example", null, null);
        return Settings.DEFAULT.withOutgoing(new Settings.Outgoing(server, List.of(Networks.parse(allowed)), null));
    }

    private String hook(String path) {
        return "http://127.0.0.1:" + receiver.getAddress().getPort() + path;
    }

    private static Reply choose(Client user, String email, String webhook) {
        return user.post(Inbox.PATH, "topic", "quotes_gone", "minutes", "15", "email", email, "webhook", webhook);
    }

    /** Lets the portal's clock run until it holds. */
    private static void pass(Session session, BooleanSupplier holds) {
        for (int tries = 0; !holds.getAsBoolean(); tries++) {
            assertThat(tries).as("it never happened").isLessThan(1_000);
            session.portal.clock().advance(Duration.ofSeconds(1));
            session.portal.application().notices().digests().pack();
            session.portal.application().notices().courier().dispatch();
            LockSupport.parkNanos(50_000_000);
        }
    }
}
