package org.kvant.web.monthend;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.kvant.statement.StatementSummary;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.text.Formats;
import org.kvant.text.Language;

/** The month that these tests close. */
final class June {
    static final String API = "/api/v1/months/2026-06/";
    static final String CORRECTIONS = "/admin/months/2026-06/corrections";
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

    /** Real numbers, from the Bank of Russia's own worked example and from public registers, under made-up names. */
    static void stateDetails(Client admin) {
        for (String party : List.of("", "alder", "birch")) {
            admin.follow(details(admin, party, "account", "40602810700000000025"));
        }
    }

    /** With one field as given. */
    static Reply details(Client admin, String firm, String field, String value) {
        return admin.post(
                "/admin/billing/details?firm=" + firm,
                field,
                value,
                "name",
                "ООО «Пример " + firm + "»",
                "inn",
                "7702 077 840",
                "kpp",
                "997950001",
                "address",
                "г. Пример, ул. Вымышленная, д. 1",
                "agreement",
                "№ ММ-17",
                "agreement-date",
                "2026-01-15",
                "bank",
                "АО «Образцовый банк»",
                "bic",
                "049805746",
                "account",
                "40602810700000000025",
                "correspondent",
                "30101810800000000746");
    }

    static Reply vat(Client admin, String firm, String from, String treatment, String percent) {
        return admin.post(
                "/admin/billing/vat",
                "firm",
                firm,
                "from",
                from,
                "treatment",
                treatment,
                "percent",
                percent,
                "ground",
                "");
    }

    static Reply adjust(Client admin, String amount) {
        return admin.post(
                CORRECTIONS + "/adjustments", "participant", "alder-1", "amount", amount, "text", "Fee refund");
    }
}
