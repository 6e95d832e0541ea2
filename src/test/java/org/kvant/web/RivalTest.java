package org.kvant.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.WorkedMonth.DISPUTED;
import static org.kvant.testing.WorkedMonth.SECRET;
import static org.kvant.testing.WorkedMonth.SECRET_SUM;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.service.Actor;
import org.kvant.service.access.Tokens;
import org.kvant.testing.Client;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.testing.WorkedMonth;

/** Birch tries every route that a firm may use, with its own parameters and with the real ids of alder's objects. */
class RivalTest {
    private static final Set<Access> FOR_FIRMS = Set.of(Access.SIGNED_IN, Access.FIRM, Access.TOKEN);
    private static final String OWN =
            "month=2026-06&program=share-futures&component=prize&ticks=1&" + DISPUTED.replace("alder", "birch");
    private static final List<String> QUERIES = List.of(
            "month=2026-06",
            OWN,
            OWN + "&export=csv",
            OWN + "&export=xlsx",
            "month=2026-06&" + DISPUTED,
            "month=2026-06&firm=alder&" + DISPUTED,
            "month=2026-06&firm=alder",
            "month=2026-06&firm=alder&export=csv",
            "number=202606-001",
            "replaces=1");

    @AutoClose
    private final TestPortal portal = new TestPortal();

    @Test
    void nothingOfAnotherFirmIsShownOrChanged() throws IOException {
        WorkedMonth.fill(portal);
        String open = seenBy("alder", "GET");
        assertThat(open).as("the sweep does reach the secrets").contains(SECRET).containsPattern(SECRET_SUM);
        assertKnowsNothing(seenBy("birch", "GET"));

        WorkedMonth.close(portal);
        List<String> before = aldersOwn();
        assertKnowsNothing(seenBy("birch", "GET") + seenBy("birch", "POST"));
        portal.application().finishJobs();

        assertThat(aldersOwn()).isEqualTo(before);
    }

    private static void assertKnowsNothing(String seen) {
        assertThat(seen.lines()
                        .filter(line -> line.matches("(?s).*(" + SECRET + "|" + SECRET_SUM + "|ALDER|alder-1).*"))
                        .limit(3))
                .isEmpty();
    }

    private List<String> aldersOwn() {
        Client alder = portal.signedIn(portal.trader("alder"));
        return Stream.of("/uploads", "/tokens", "/disputes", "/enrolments", "/statements")
                .map(path -> alder.get(path + "?export=csv").body())
                .toList();
    }

    private String seenBy(String firm, String method) throws IOException {
        Client user = portal.signedIn(portal.trader(firm));
        Client script = new Client(portal::url)
                .header(
                        "Authorization",
                        "Bearer "
                                + portal.access().tokens().create(Actor.SYSTEM, Tokens.Terms.api(firm, null), "sweep"));
        StringBuilder seen = new StringBuilder();
        for (Route route : portal.application().portal().routes()) {
            if (!FOR_FIRMS.contains(route.access()) || !route.method().equals(method)) {
                continue;
            }
            Client client = route.access().byToken() ? script : user;
            for (String url : urls(route)) {
                Reply reply = method.equals("GET")
                        ? client.get(url)
                        : route.access().byToken()
                                ? client.postBytes(url, new byte[1])
                                : client.post(url, "text", "x", "seen", "2", "name", "x");
                assertThat(reply.status()).as("%s %s", method, url).isLessThan(500);
                // A page repeats its own address in its links, and that tells the asker nothing new.
                seen.append(text(reply).replaceAll("participant(=|%3D|\" value=\")alder-1", ""))
                        .append('\n');
            }
        }
        return seen.toString();
    }

    private static List<String> urls(Route route) {
        String path = route.path()
                .replace("{month}", "2026-06")
                .replace("{number}", "2")
                .replace("programs/{id}", "programs/share-futures");
        List<String> urls = new ArrayList<>();
        if (path.contains("{")) {
            // Alder's uploads, tokens, dispute and application are among the first few of their kinds.
            for (int id = 1; id <= 5; id++) {
                String filled = path.replaceAll("\\{\\w+}", Integer.toString(id));
                urls.addAll(List.of(filled, filled + "?export=csv"));
            }
        } else {
            QUERIES.forEach(query -> urls.add(path + "?" + query));
        }
        return urls;
    }

    private static String text(Reply reply) throws IOException {
        if (reply.body().startsWith("%PDF")) {
            try (PDDocument pdf = Loader.loadPDF(reply.bytes())) {
                return new PDFTextStripper().getText(pdf);
            }
        }
        if (!reply.body().startsWith("PK")) {
            return reply.body();
        }
        StringBuilder parts = new StringBuilder();
        try (ZipFile workbook = ZipFile.builder().setByteArray(reply.bytes()).get()) {
            for (var entry : Collections.list(workbook.getEntries())) {
                parts.append(new String(workbook.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return parts.toString();
    }
}
