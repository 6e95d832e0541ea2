package org.kvant.web.today;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kvant.app.NoticeWiring;
import org.kvant.market.MoscowTime;
import org.kvant.service.Settings;
import org.kvant.store.access.User;
import org.kvant.store.notice.Topic;
import org.kvant.store.upload.Upload;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

/**
 * A portal on 15 June, with two firms that have reported every date before it. Each must quote MAGN-6.26 and MAGN-9.26
 * from 10:00 to 19:00, within 50 and for 50 a side.
 */
final class Session implements AutoCloseable {
    static final LocalDate DATE = MadeUp.june(15);
    static final String HEADINGS = "time,account,contract,order_id,side,action,price,quantity\n";

    final TestPortal portal;
    final Client alder;
    private final Map<String, Long> offsets = new HashMap<>();

    Session(Settings settings) {
        portal = new TestPortal(settings);
        at("09:00");
        MadeUp.twoFirmsThrough(DATE.minusDays(1)).loadInto(portal);
        alder = portal.api("alder");
    }

    Session() {
        this(Settings.DEFAULT);
    }

    /** Both sides of both contracts; the June ask is order 2. */
    static String quotes(String time) {
        return row(time, "6", 1, "add")
                + row(time, "6", 2, "add")
                + row(time, "9", 3, "add")
                + row(time, "9", 4, "add");
    }

    /** An odd order buys. */
    static String row(String time, String expiry, long order, String action) {
        return "%sT%s:00,ALDER,MAGN-%s.26,%d,%s,%s,%s,50\n"
                .formatted(
                        DATE,
                        time,
                        expiry,
                        order,
                        order % 2 == 1 ? "buy" : "sell",
                        action,
                        order % 2 == 1 ? "9990" : "10010");
    }

    Session at(String time) {
        portal.clock().set(DATE.atTime(LocalTime.parse(time)).toInstant(MoscowTime.ZONE));
        return this;
    }

    Reply append(String name, long offset, String text) {
        return alder.postBytes("/api/v1/streams/" + name + "?offset=" + offset, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The next rows of the stream {@code log}, and then that nothing is new. */
    Session send(String text) {
        for (String body : List.of(text, "")) {
            Reply reply = append("log", offsets.getOrDefault("log", 0L), body);
            assertThat(reply.status()).as("%s", reply).isEqualTo(200);
            offsets.put("log", Long.valueOf(reply.find("\"offset\":(\\d+)")));
        }
        return this;
    }

    Reply finish(String name) {
        return alder.postBytes("/api/v1/streams/" + name + "/finish", new byte[0]);
    }

    /** Of alder's June contract: presence, time in hand, state and cause. */
    String june(String query) {
        return alder.get("/api/v1/live.csv" + query).find("alder-1,share-futures,[^,]*,MAGN,1,MAGN-6.26,[^,]*,(.*)");
    }

    String june() {
        return june("");
    }

    /** Looks for all that users should hear of, with figures that are up to date. */
    Session look() {
        alder.get("/api/v1/live.csv");
        NoticeWiring notices = portal.application().notices();
        notices.announcer().announce(notices.live());
        notices.announcer().announce(notices.months(), notices.admin());
        notices.announcer().announce(notices.tokens());
        notices.announcer().announce(notices.news());
        return this;
    }

    /** Oldest first. */
    List<String> told(User user, Topic topic) {
        List<String> lines = new ArrayList<>();
        portal.stores().notices().page(user.id(), 0, 99).stream()
                .filter(notice -> notice.topic() == topic)
                .forEach(notice -> lines.add(0, (notice.cleared() ? "over: " : "") + notice.text()));
        return lines;
    }

    List<Upload> uploads() {
        portal.application().finishJobs();
        return portal.stores().uploads().page("alder", 0, 99).stream()
                .filter(upload -> !upload.name().contains(".csv"))
                .toList();
    }

    byte[] bytesOf(Upload upload) throws IOException {
        try (InputStream bytes = portal.stores().files().open(upload.sha256())) {
            return bytes.readAllBytes();
        }
    }

    @Override
    public void close() throws IOException {
        portal.close();
    }
}
