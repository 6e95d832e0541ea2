package org.kvant.feeds;

import static org.kvant.feeds.FeedCase.of;

import java.time.LocalTime;
import java.util.stream.Stream;

/** Messages as the manual of FIX Gate gives them. */
final class FixCases {
    static final String BID = report("09:59", "150=0|11=b|37=1|54=1|44=69.96|38=1000|151=1000|20008=1");
    static final String ASK = report("09:59", "150=0|11=s|37=2|54=2|44=70.04|38=1000|151=1000|20008=1");
    static final String QUOTE = BID + ASK;
    static final String CANCEL_AT_NOON = report("12:00", "150=4|11=x|41=b|37=1|54=1|44=69.96|38=1000|151=0");
    static final String ACTIVE = report("12:00", "150=0|11=t|37=9|54=1|44=70.02|38=5|151=5|59=3")
            + report(
                    "12:00",
                    "150=F|17=any|37=9|54=1|44=0|38=5|151=0|32=5|31=70.02|527=501|136=1|137=100.00|139=4|20008=2199023255554");

    private static final String MASS_CANCEL = message("12:00", "35=q|11=m|530=8|1300=F|54=1|1=%%%");
    private static final String MASS_CANCELLED = message("12:00", "35=r|11=m|37=r1|530=8|531=8|533=1");

    private FixCases() {}

    static Stream<FeedCase> all() {
        return Stream.of(trades(), orders(), replaces(), resends()).flatMap(cases -> cases);
    }

    private static Stream<FeedCase> trades() {
        String tradeCopy = report(
                "12:00",
                "150=F|17=any|37=1|54=1|44=0|38=0|151=0|32=400|31=69.96|527=502|137=9|797=Y|20008=4398046511105");
        return Stream.of(
                of("FIX Gate", QUOTE + ACTIVE).present(2, 9).rebate("50.00"),
                of(
                                "a trade in FIX and in f04",
                                QUOTE + ACTIVE,
                                TableCases.F04
                                        + "501;SILVM-6.26;70.02;5;ACC;;2026/06/02;12:00:00;9;8;60;40;;;2199023255554;\n")
                        .present(2, 9)
                        .rebate("50.00"),
                of(
                                "order numbers outrank the flags in FIX",
                                QUOTE + ACTIVE,
                                TableCases.F04 + "501;SILVM-6.26;70.02;5;ACC;;2026/06/02;12:00:00;9;10;60;40;;;;\n")
                        .present(2, 9)
                        .says("R25"),
                of(
                                "a Drop Copy of trades alone fills no order twice",
                                QUOTE.replace("=1000", "=1400")
                                        + report(
                                                "12:00",
                                                "150=F|37=1|54=1|38=1400|151=1000|32=400|31=69.96|527=502|137=9"),
                                tradeCopy.replace(":00:00|", ":00:00.5|"))
                        .present(2, 9),
                of("a Drop Copy of trades with no order size", QUOTE, tradeCopy.replace("38=0", "14=0"))
                        .present(2, 9),
                of(
                                "a TradeCaptureReport",
                                QUOTE
                                        + message(
                                                "12:00",
                                                "35=AE|571=a|17=503|55=S1M6|31=70|32=5|552=2|54=1|37=9|1=ACC|12=100|54=2|37=8"))
                        .present(2, 9)
                        .rebate("50.00"),
                of(
                                "a cancelled TradeCaptureReport",
                                QUOTE + ACTIVE + message("13:00", "35=AE|487=1|17=501|55=SILVM-6.26|54=1|1=ACC"))
                        .present(2, 9)
                        .says("Cancelled trades"),
                of(
                                "a spread's legs",
                                QUOTE
                                        + ACTIVE.replace(
                                                "|139=4",
                                                "|139=4|880=7|555=2|600=SILVM-6.26|624=2|637=70|600=SILVM-9.26|624=1|637=71"))
                        .present(2, 9)
                        .says("calendar spreads"),
                of("a clearing trade", QUOTE + ACTIVE.replace("2199023255554", "2199056809984"))
                        .present(2, 9));
    }

    private static Stream<FeedCase> orders() {
        String iceberg = BID.replace("38=1000|151=1000", "38=5000|151=5000|1138=1000") + ASK;
        String relisted = report("14:00", "150=0|11=b|37=3|54=1|44=69.96|38=600|151=600|432=20260610");
        return Stream.of(
                of("negotiated orders", QUOTE.replace("20008=1", "20008=67108869"))
                        .says("No row of", "never rest"),
                of("negotiated orders known by their party", QUOTE.replace("20008=1", "453=1|448=AB123|447=C|452=17")),
                of("a book-or-cancel order", QUOTE.replace("20008=1", "59=z|20008=1152921504606846976"))
                        .present(2, 9),
                of("an iceberg that shows too little", QUOTE.replace("20008=1", "1138=100"))
                        .says("only the visible part"),
                of(
                                "an iceberg's part shrinks, and is refilled once used up",
                                iceberg + fill("12:00", 400, 4600) + fill("15:00", 600, 4000))
                        .present(2, 6),
                of(
                                "an iceberg's last part is what is left",
                                iceberg + fill("12:00", 4000, 1000) + fill("13:00", 1, 999))
                        .present(2, 3),
                of("a relisted order does not add to itself", BID.replace("1000", "600") + ASK + relisted),
                of(
                        "a relisted order in a Drop Copy",
                        (BID.replace("1000", "600")
                                        + ASK
                                        + relisted.replace("11=b", "20038=DC:F:1")
                                                .replace("|432=20260610", ""))
                                .replace("|37=", "|37=DC:F:")),
                of("a relisted order has what was left", ASK + relisted.replace("38=600", "38=1000|14=400")),
                of(
                                "a new session ends the old one's orders",
                                QUOTE
                                        + report("14:00", "150=0|37=3|54=1|44=69|38=1|151=1")
                                                .replace("336=7301", "336=7302"))
                        .present(2, 4),
                of(
                                "a mass cancel with a report for each order",
                                QUOTE + MASS_CANCEL + CANCEL_AT_NOON.replace("|1=ACC", "") + MASS_CANCELLED)
                        .present(2, 2),
                of("a mass cancel with its own report alone", QUOTE + MASS_CANCEL + MASS_CANCELLED)
                        .present(2, 2),
                of(
                                "a mass cancel of options leaves futures",
                                QUOTE + MASS_CANCEL.replace("1300=F", "1300=O") + MASS_CANCELLED)
                        .present(2, 9),
                of("a rejected mass cancel", QUOTE + MASS_CANCEL + MASS_CANCELLED.replace("531=8|533=1", "531=0"))
                        .present(2, 9),
                of("a mass cancel of unknown terms", QUOTE + MASS_CANCELLED)
                        .present(2, 9)
                        .says("Mass cancels"));
    }

    private static Stream<FeedCase> replaces() {
        String wider = report("12:00", "150=5|11=n|37=3|54=1|44=69.00|38=1000|151=1000");
        String second = report("09:59", "150=0|11=c|37=5|54=1|44=60|38=1|151=1");
        return Stream.of(
                of("a replace by the firm's number", QUOTE + second + wider.replace("11=n", "11=n|41=b"))
                        .present(2, 2),
                of(
                                "a replace in a Drop Copy",
                                (QUOTE + second + wider.replace("11=n", "9945=DC:F:1")).replace("|37=", "|37=DC:F:"))
                        .present(2, 2),
                of("a replace known by its request", QUOTE + second + message("12:00", "35=G|11=n|37=1") + wider)
                        .present(2, 2),
                of(
                                "a replace known by its pending report",
                                QUOTE + second + "8=FIX.4.4|35=8|150=E|11=n|37=1|10=000|\n" + wider)
                        .present(2, 2),
                of("a broker's replace of the only order", QUOTE + wider.replace("11=n", "11="))
                        .present(2, 2),
                of("a broker's replace of one of two orders", QUOTE + second + wider.replace("11=n", "11="))
                        .present(2, 9)
                        .says("Replaces of orders"),
                of(
                                "a replace by no more than is filled",
                                QUOTE + report("12:00", "150=5|39=2|11=n|41=b|37=1|54=1|38=1|151=0"))
                        .present(2, 2),
                of(
                        "a replaced iceberg stays one",
                        BID.replace("20008=1", "1138=100")
                                + ASK
                                + wider.replace("69.00", "69.97").replace("11=n", "9945=1")));
    }

    private static Stream<FeedCase> resends() {
        String larger = QUOTE.replace("=1000", "=1400");
        String fill = fill("12:00", 400, 1000).replace("38=5000", "38=1400");
        return Stream.of(
                of("a cancel that came only as a resend", QUOTE + resent(CANCEL_AT_NOON))
                        .present(2, 2),
                of(
                                "a fill and its resends",
                                larger + resent(fill) + fill + resent(fill).replace("43=Y", "97=Y"))
                        .present(2, 9),
                of("a resend in another file", larger + fill, resent(fill)).present(2, 9),
                of(
                                "a Drop Copy with finer times",
                                larger + fill,
                                (larger + fill).replace("|37=", "|37=DC:F:").replace(":00|", ":00.000000400|"))
                        .present(2, 9),
                of("a gap in the numbers", numbered(BID, 7) + numbered(ASK, 8) + numbered(CANCEL_AT_NOON, 12))
                        .present(2, 2)
                        .says("between 8 at 2026-06-02 09:59:00 and 12 at 2026-06-02 12:00:00"));
    }

    static String report(String time, String fields) {
        return message(time, "35=8|336=7301|1=ACC|55=SILVM-6.26|" + fields);
    }

    /** At a Moscow time of 2 June. */
    static String message(String time, String fields) {
        return "8=FIX.4.4|9=1|60=20260602-" + LocalTime.parse(time).minusHours(3) + ":00|" + fields + "|10=000|\n";
    }

    static String resent(String message) {
        return message.replace("|9=1|", "|9=1|43=Y|");
    }

    private static String numbered(String message, int number) {
        return message.replace("|9=1|", "|9=1|34=" + number + "|");
    }

    private static String fill(String time, int quantity, int left) {
        return report(
                time,
                "150=F|37=1|54=1|44=0|38=5000|151=%d|32=%d|31=69.96|527=%d|137=0".formatted(left, quantity, left));
    }
}
