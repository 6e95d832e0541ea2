package org.kvant.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.List;
import org.kvant.obligation.Exchange;
import org.kvant.service.Actor;
import org.kvant.testing.Client;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.web.Urls;

/** What the tests of the exchange's pages share. */
final class AdminFixture {
    static final String HOSTILE = "=<b id=x>\"'&</b>";
    static final String ESCAPED = "=&lt;b id=x&gt;";

    private AdminFixture() {}

    static Exchange exchange(TestPortal portal) {
        return portal.shared().exchanges().current();
    }

    static void close(TestPortal portal, YearMonth month) {
        portal.shared().freezer().freeze(Actor.SYSTEM, month, () -> {});
    }

    /** A result file of June, once the jobs are done. */
    static String result(TestPortal portal, String file) {
        portal.application().finishJobs();
        return portal.api(null).get("/api/v1/months/2026-06/" + file).body();
    }

    /** As the firm's own report, or with a null sender as the exchange's data about it. */
    static void upload(TestPortal portal, String sender, String firm, String name, String text) {
        Reply reply = portal.api(sender)
                .postBytes("/api/v1/uploads?name=" + name + "&firm=" + firm, text.getBytes(StandardCharsets.UTF_8));
        assertThat(reply.status()).as("%s", reply).isEqualTo(202);
        portal.application().finishJobs();
    }

    static void assertRefused(Reply reply, String... words) {
        assertThat(reply.status()).as("%s", reply).isEqualTo(422);
        assertThat(reply.find("role=\"alert\">([^<]+)")).contains(words);
    }

    static List<String> csv(Client client, String url) {
        Reply reply = client.get(Urls.with(url, "export", "csv"));
        assertThat(reply.status()).as("%s", reply).isEqualTo(200);
        assertThat(client.get(Urls.with(url, "export", "xlsx")).body()).startsWith("PK");
        return reply.body().lines().skip(1).toList();
    }

    static String audit(TestPortal portal) {
        return portal.signedIn(portal.admin()).get("/admin/audit?export=csv").body();
    }

    /** Applies the preview that a reply leads to, if it is one. */
    static Reply applied(Client admin, Reply sent) {
        return sent.status() == 303
                        && sent.location().startsWith("/admin/reference/uploads/")
                        && admin.follow(sent).body().contains("/apply")
                ? admin.post(sent.location() + "/apply")
                : sent;
    }
}
