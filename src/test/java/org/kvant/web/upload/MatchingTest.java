package org.kvant.web.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kvant.replay.DayMatches;
import org.kvant.store.DataFolder;
import org.kvant.store.result.MatchStore;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;

/** Alder's report does not say that its trade with birch was passive. Only its order log shows that. */
class MatchingTest {
    private static final MadeUp DAY = MadeUp.twoFirmsThrough(june(1))
            .order("alder", "2026-06-01T11:00:00,ALDER,MAGN-6.26,7,buy,add,9990,3,limit")
            .trade("alder", "2026-06-01T12:30:00,ALDER,MAGN-6.26,5,7,,buy,9990,3,1,0,limit")
            .trade("birch", "2026-06-01T12:30:00,BIRCH,MAGN-6.26,5,8,7,sell,9990,3,1,0,limit");

    @AutoClose
    private final TestPortal portal = new TestPortal();

    private final MatchStore matches = portal.stores().matches();

    @BeforeEach
    void enrol() {
        DAY.loadReferenceInto(portal);
    }

    @Test
    void anOrderLogThatComesAfterTheTradesCountsUntilItIsWithdrawn() {
        send("alder", DAY.tradesOf("alder"));
        send("birch", DAY.tradesOf("birch"));
        assertThat(matchedVolumes()).isEmpty();

        String orders = send("alder", DAY.ordersOf("alder"));
        assertThat(matchedVolumes()).containsExactly(3L);

        portal.api("alder").postBytes(orders + "/withdraw", new byte[0]);
        assertThat(matchedVolumes()).isEmpty();
    }

    @Test
    void uploadsOfOneDateThatArriveTogetherAreAllMatched() {
        List.of("alder", "birch").parallelStream().forEach(firm -> {
            send(firm, DAY.tradesOf(firm));
            send(firm, DAY.ordersOf(firm));
        });

        assertThat(matchedVolumes()).containsExactly(3L);
    }

    @Test
    void theOrdersOfAFirmWithNoTradesMatchNothingAgain() {
        send("alder", DAY.tradesOf("alder"));
        portal.application().finishJobs();
        long revision = matches.revision(june(1), june(1));

        send("birch", DAY.ordersOf("birch"));
        portal.application().finishJobs();

        assertThat(matches.revision(june(1), june(1))).isPositive().isEqualTo(revision);
    }

    @Test
    void aRivalsTradesAreMatchedAfterTheCacheIsLost() throws IOException {
        send("alder", DAY.ordersOf("alder"));
        send("alder", DAY.tradesOf("alder"));
        portal.application().finishJobs();
        DataFolder.empty(portal.stores().folder().cache());
        portal.restart();

        send("birch", DAY.tradesOf("birch"));
        portal.application().finishJobs();

        assertThat(portal.stores().matches().of(june(1)).orElseThrow().matches())
                .extracting(DayMatches.Match::volume)
                .containsExactly(3L);
    }

    private String send(String firm, String text) {
        return portal.api(firm)
                .postBytes("/api/v1/uploads?name=report.csv", text.getBytes(UTF_8))
                .header("Location");
    }

    private List<Long> matchedVolumes() {
        portal.application().finishJobs();
        return matches.of(june(1), june(1)).stream()
                .flatMap(day -> day.matches().stream())
                .map(DayMatches.Match::volume)
                .toList();
    }
}
