package org.kvant.web.monthend;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import org.kvant.statement.StatementSummary;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.text.Formats;
import org.kvant.text.Language;

/** The month that these tests close. */
final class June {
    static final String API = "/api/v1/months/2026-06/";
    static final Instant OVER = Instant.parse("2026-07-03T09:00:00Z");

    private June() {}

    /** Alder and birch have reported every date, and it is July. */
    static MadeUp ended(TestPortal portal) {
        portal.clock().set(OVER);
        return MadeUp.twoFirmsThrough(MadeUp.june(30)).loadInto(portal);
    }

    static Reply close(TestPortal portal) {
        return portal.api(null).postBytes(API + "close", new byte[0]);
    }

    /** The sum of the firm's lines in the result file. */
    static BigDecimal reward(TestPortal portal, String firm) {
        return StatementSummary.sum(portal.api(firm)
                .get(API + "rewards.csv")
                .body()
                .lines()
                .skip(1)
                .map(line -> new BigDecimal(line.split(",", -1)[4])));
    }

    static String payable(BigDecimal total) {
        return "Total payable: " + Formats.of(Language.EN).number(total, 2);
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
