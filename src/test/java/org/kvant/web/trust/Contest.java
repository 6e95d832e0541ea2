package org.kvant.web.trust;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.kvant.cli.Main;
import org.kvant.service.Settings;
import org.kvant.statement.StatementSummary;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.trust.DoubtKind;

/**
 * Three firms contest MAGN's main league on 2 June alone, where the prizes are 30,000, 25,000 and 20,000, the limit is 50
 * and the size 50. A firm's account is its id in capitals. It is July.
 */
final class Contest implements AutoCloseable {
    static final String MONTH = "/api/v1/months/2026-06/";
    static final String PAGE = "/admin/months/2026-06";
    static final String ORDERS = "time,account,contract,order_id,side,action,price,quantity,type\n";
    static final String TRADES = MadeUp.TRADES;
    static final List<String> FIRMS = List.of("alder", "birch", "cedar");

    final TestPortal portal;
    private final Map<String, Client> scripts = new ConcurrentHashMap<>();
    private Client admin;

    Contest() {
        this(Settings.DEFAULT);
    }

    Contest(Settings settings) {
        portal = new TestPortal(settings);
        portal.clock().set(Instant.parse("2026-07-10T09:00:00Z"));
        MadeUp exchange = new MadeUp()
                .future("MAGN-6.26", "MAGN", "2026-06-18", "1", "10000")
                .future("MAGN-9.26", "MAGN", "2026-09-17", "1", "10000");
        FIRMS.forEach(firm -> exchange.participant(
                "%s-1,%s,share-futures,%s,MAGN,1,2026-06-02,2026-06-02,".formatted(firm, firm, account(firm))));
        exchange.loadReferenceInto(portal);
    }

    static String account(String firm) {
        return firm.toUpperCase(Locale.ROOT);
    }

    /** Rows of a log: a quote of this half-spread from before the quantum until a time. */
    static String quote(String firm, int half, String until) {
        long order = 100L * (FIRMS.indexOf(firm) + 1);
        return order(firm, "09:59:00", order, "buy,add", 10_000 - half, 50)
                + order(firm, "09:59:00", order + 1, "sell,add", 10_000 + half, 50)
                + order(firm, until, order, "buy,cancel", 10_000 - half, 50)
                + order(firm, until, order + 1, "sell,cancel", 10_000 + half, 50);
    }

    static String quote(String firm, int half) {
        return quote(firm, half, "19:00:00");
    }

    /** Rows of a log: an order placed and filled whole at noon. */
    static String fill(String firm, long order, String side, long quantity) {
        return order(firm, "12:00:00", order, side + ",add", 10_000, quantity)
                + order(firm, "12:00:00", order, side + ",fill", 10_000, quantity);
    }

    /** A row of a trade report, at noon. It is passive if its order's number is the lower. */
    static String trade(String firm, long number, long order, long counter, String side, long quantity, String fee) {
        return "2026-06-02T12:00:00,%s,MAGN-6.26,%d,%d,%d,%s,10000,%d,%s,0,limit\n"
                .formatted(account(firm), number, order, counter, side, quantity, fee);
    }

    private static String order(String firm, String time, long order, String what, int price, long quantity) {
        return "2026-06-02T%s,%s,MAGN-6.26,%d,%s,%d,%d,limit\n"
                .formatted(time, account(firm), order, what, price, quantity);
    }

    /** With a firm's token, or for null with the exchange's. */
    Client api(String firm) {
        return scripts.computeIfAbsent(Objects.toString(firm), key -> portal.api(firm));
    }

    Client admin() {
        admin = admin == null ? portal.signedIn(portal.admin()) : admin;
        return admin;
    }

    /** Returns the upload's address, without waiting for it. With no firm it is the exchange's file of all. */
    String post(String firm, String query, String text) {
        Reply reply = api(firm)
                .postBytes(
                        "/api/v1/uploads?name=day.csv" + (firm == null ? "&firm=*" : "") + query, text.getBytes(UTF_8));
        assertThat(reply.status()).as("%s", reply).isEqualTo(202);
        return reply.location();
    }

    String send(String firm, String text) {
        String upload = post(firm, "", text);
        assertThat(status(upload)).as("%s", api(null).get(upload)).isEqualTo("accepted");
        return upload;
    }

    String status(String upload) {
        portal.application().finishJobs();
        return api(null).get(upload).find("\"status\":\"(\\w+)");
    }

    void withdraw(String upload) {
        assertThat(api(null).postBytes(upload + "/withdraw", new byte[0]).status())
                .isEqualTo(202);
    }

    Reply check(String firm, String query, String text) {
        Reply reply = api(firm).postBytes("/api/v1/checks?name=check.csv" + query, text.getBytes(UTF_8));
        portal.application().finishJobs();
        return reply;
    }

    String result(String file) {
        portal.application().finishJobs();
        return api(null).get(MONTH + file).body();
    }

    BigDecimal reward(String firm) {
        return StatementSummary.sum(result("rewards.csv")
                .lines()
                .filter(line -> line.startsWith(firm))
                .map(line -> new BigDecimal(line.split(",")[4])));
    }

    /** The rows of one of the closing page's tables. */
    List<String> closing(String table) {
        portal.application().finishJobs();
        return admin().get(PAGE + "?export=csv&table=" + table)
                .body()
                .lines()
                .skip(1)
                .toList();
    }

    /** On the costliest open doubt of a kind. */
    Reply rule(DoubtKind kind, boolean setAside, String reason) {
        Reply page = admin().get(PAGE);
        String field = "(?s)data-kind=\"" + kind + "\".*?name=\"%s\" value=\"(\\w+)\"";
        return admin().follow(admin().post(
                        PAGE + "/rulings",
                        "firm",
                        page.find(field.formatted("firm")),
                        "key",
                        page.find(field.formatted("key")),
                        "setAside",
                        Boolean.toString(setAside),
                        "reason",
                        reason));
    }

    Reply closeMonth() {
        return api(null).postBytes(MONTH + "close", new byte[0]);
    }

    void assertVerified() {
        StringWriter said = new StringWriter();
        assertThat(Main.run(
                        new PrintWriter(said),
                        new PrintWriter(said),
                        "verify",
                        "--data",
                        portal.stores().folder().root().toString()))
                .as("%s", said)
                .isZero();
    }

    @Override
    public void close() throws IOException {
        portal.close();
    }
}
