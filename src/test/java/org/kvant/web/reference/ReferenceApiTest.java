package org.kvant.web.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.service.Actor;
import org.kvant.service.Settings;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

class ReferenceApiTest {
    private static final String PRICES = "date,contract,settlement\n2026-06-10,Si-9.26,80000\n";

    @AutoClose
    final TestPortal portal =
            new TestPortal(Settings.DEFAULT.withLimits(new Settings.Limits(1_000, 10_000, 10, 1_000, 10)));

    @Test
    void aFileIsAppliedOnceAndOverwritesOnlyIfToldTo() {
        assertThat(send("", PRICES).body()).contains("\"status\":\"applied\"", "\"added\":1");
        assertThat(send("", PRICES).body()).contains("\"status\":\"unchanged\"");

        String changed = PRICES.replace("80000", "81000") + "2026-06-11,Si-9.26,82000\n";
        Reply refused = send("", changed);
        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.body()).contains("overwrite=true", "80,000", "81,000");
        assertThat(prices()).containsExactly(80_000);
        assertThat(portal.stores().referenceReceipts().count("")).isOne();

        long id = Long.parseLong(send("&overwrite=true", changed).find("\"id\":(\\d+)"));
        assertThat(prices()).containsExactly(81_000, 82_000);
        portal.application().admin().referenceChanges().undo(Actor.SYSTEM, id);
        assertThat(prices()).containsExactly(80_000);
    }

    @Test
    void aRefusedFileLeavesNothing() {
        portal.firm("alder");
        Reply bad = send("", PRICES + "2026-06-11,Si-9.26,dear\n");
        assertThat(bad.status()).isEqualTo(400);
        assertThat(bad.body()).contains("prices.csv, line 3", "dear");
        assertThat(send("", PRICES + "\n".repeat(2_000)).status()).isEqualTo(413);
        assertThat(send("", "").status()).isEqualTo(400);
        assertThat(send(
                                "",
                                "participant,firm,program,accounts,instruments,quanta,from,to\na-1,alder,none,A1,,,2026-06-01,\n")
                        .status())
                .isEqualTo(400);
        assertThat(portal.api("alder")
                        .postBytes("/api/v1/reference", PRICES.getBytes(StandardCharsets.UTF_8))
                        .status())
                .isEqualTo(403);

        assertThat(prices()).isEmpty();
        assertThat(portal.stores().referenceReceipts().count("")).isZero();
    }

    @Test
    void anUndatedIssReplyTakesTheDateThatIsGiven() {
        String reply = """
                {"securities": {"columns": ["SECID", "SHORTNAME", "ASSETCODE", "LASTTRADEDATE", "MINSTEP", "PREVSETTLEPRICE"],
                 "data": [["SiU6", "Si-9.26", "Si", "2026-09-17", 1, 80500]]}}""";

        assertThat(send("", reply).status()).isEqualTo(400);
        assertThat(send("&date=2026-06-11", reply).body()).contains("\"added\":2");
        assertThat(prices()).containsExactly(80_500);
    }

    private Reply send(String query, String file) {
        return portal.api(null)
                .postBytes("/api/v1/reference?name=prices.csv" + query, file.getBytes(StandardCharsets.UTF_8));
    }

    private List<Integer> prices() {
        return portal.shared().exchanges().current().market().prices().history("Si-9.26").values().stream()
                .map(price -> price.settlement().intValueExact())
                .toList();
    }
}
