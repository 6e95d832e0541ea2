package org.kvant.feeds;

import static org.kvant.feeds.FeedCase.of;

import java.util.stream.Stream;

/** Kvant's own log and the derivatives market's tables. 6 and 7 June are a weekend. */
final class TableCases {
    static final String F04 =
            "id_deal;isin;price;vol;kod_buy;kod_sell;date;time;no_buy;no_sell;fee_ex_b;fee_cc_b;fee_ex_s;fee_cc_s;signs_buy;signs_sell\n";
    static final String LOG = "time,account,contract,order_id,side,action,price,quantity,session\n";
    static final String QUOTE = LOG + quote("02T09:59", "");

    private static final String WHOLE =
            "replAct;isin;client_code;sess_id;xstatus;moment;dir;price;private_order_id;private_action;private_amount;private_amount_rest;disclose_const_amount\n";
    private static final String ASK = "0;S1M6;ACC;7301;1;20260602095900000;2;70.04;2;1;1000;1000;0\n";
    private static final String USER_DEAL =
            "replAct;isin;id_deal;xamount;price;moment;nosystem;code_buy;code_sell;public_order_id_buy;public_order_id_sell;private_order_id_buy;private_order_id_sell;xstatus_buy;xstatus_sell;fee_buy;fee_sell\n";
    private static final String DEAL = "0;S1M6;501;5;70;2026-06-02 12:00:00.000;0;ACC;;9;8;9;8;2199023255554;0;100;0\n";

    private TableCases() {}

    static Stream<FeedCase> all() {
        return Stream.of(plaza(), orderLife(), warnings()).flatMap(cases -> cases);
    }

    private static Stream<FeedCase> plaza() {
        String parts = iceberg("0959", "1;5000;5000;1000")
                + iceberg("1200", "2;1000;4000;1000")
                + iceberg("1200", "3;900;4000;1000")
                + iceberg("1500", "3;1100;3100;1000")
                + iceberg("1500", "2;900;3100;1000")
                + iceberg("1700", "0;3100;0;1000");
        String unshown = WHOLE.replace(";disclose_const_amount", ";comment");
        return Stream.of(
                of("an iceberg with no public columns", WHOLE + ASK + iceberg("0959", "1;1000;1000;100"))
                        .says("only the visible part"),
                of("an iceberg's parts vary in size", WHOLE + ASK + parts).present(2, 4),
                of("an iceberg of an unknown visible part", unshown + ASK + parts)
                        .present(2, 2)
                        .says("visible part is not given"),
                of(
                                "an iceberg with both sets of columns",
                                WHOLE.replace("disclose_const_amount", "public_amount;public_order_id;public_action")
                                        + ASK.replace(";0\n", ";1000;2;1\n")
                                        + iceberg("0959", "1;5000;5000;1050;1;1")
                                        + iceberg("1100", "2;50;4950;50;1;2")
                                        + iceberg("1200", "2;1000;3950;1000;1;2")
                                        + iceberg("1200", "3;999;3950;999;7;1"))
                        .present(2, 2),
                of(
                                "an iceberg's public columns alone",
                                WHOLE.replace("private", "public").replace(";disclose_const_amount", ";comment")
                                        + ASK
                                        + iceberg("0959", "1;1000;1000;"))
                        .present(2, 9),
                of(
                                "a deleted record",
                                WHOLE + ASK + ASK.replace(";2;70.04;2;", ";1;69.96;1;")
                                        + "5;S1M6;ACC;7301;1;20260602120000000;2;70.04;2;0;1000;0;0\n"
                                        + "6;;;;;;;;;;;;\n")
                        .present(2, 9)
                        .says("Deleted records"),
                of("user_deal", QUOTE, USER_DEAL + DEAL)
                        .present(2, 9)
                        .rebate("50.00")
                        .says("estimates"),
                of(
                                "f04 has the last word on a fee",
                                QUOTE,
                                USER_DEAL + DEAL,
                                F04 + "501;S1M6;70;5;ACC;;2026/06/02;12:00:00;9;8;30;10;;;;\n")
                        .present(2, 9)
                        .rebate("20.00"),
                of("a trade outside the system", QUOTE, USER_DEAL + DEAL.replace(".000;0;", ".000;1;"))
                        .present(2, 9),
                of(
                                "a passive iceberg's young part",
                                QUOTE,
                                USER_DEAL + DEAL.replace("9;8;9;8;2199023255554", "9;8;7;8;4398046511105"))
                        .present(2, 9),
                of("order numbers outrank flags", QUOTE, USER_DEAL + DEAL.replace("2199023255554", "4398046511105"))
                        .present(2, 9)
                        .rebate("50.00")
                        .says("R25"));
    }

    private static Stream<FeedCase> orderLife() {
        String saturday = LOG + quote("06T09:59", "7");
        String again = "2026-06-02T12:00:00,ACC,S1M6,1,buy,add,69.96,1000,\n";
        return Stream.of(
                of("with no session an order ends at midnight", LOG + quote("06T09:59", ""))
                        .present(6, 9),
                of("a session lasts until its cancel", saturday + cancel("07T12:00", "7"))
                        .present(6, 9)
                        .present(7, 2),
                of("a session lasts through its trading day", saturday)
                        .present(6, 9)
                        .present(7, 9)
                        .present(8, 9)
                        .says("still resting"),
                of("a session's cancel in the next file", saturday, LOG + cancel("08T11:00", "7"))
                        .present(6, 9)
                        .present(7, 9)
                        .present(8, 1),
                of("a cancel needs no session", saturday + cancel("07T12:00", ""))
                        .present(6, 9)
                        .present(7, 2),
                of("a number that never changes is no licence", LOG + quote("02T09:59", "7") + cancel("04T12:00", "7"))
                        .present(2, 9),
                of("a number for each date", saturday + "2026-06-07T15:00:00,ACC,S1M6,5,buy,add,60,1,8\n")
                        .present(6, 9),
                of("sessions in words", LOG + quote("06T09:59", "weekend"))
                        .present(6, 9)
                        .says("no session numbers"),
                of("a repeated add beside its cancel", QUOTE + again + cancel("02T12:00", ""))
                        .present(2, 2)
                        .says("still live"),
                of("a move under one number", QUOTE + cancel("02T12:00", "") + again.replace("69.96", "69.97"))
                        .present(2, 9));
    }

    private static Stream<FeedCase> warnings() {
        String fill = "2026-06-02T12:00:00,ACC,S1M6,1,buy,fill,69.96,5,\n";
        return Stream.of(
                of(
                                "a fill logged twice",
                                QUOTE.replace(",1000,", ",1005,") + fill + fill,
                                F04 + "501;S1M6;69.96;5;ACC;;2026/06/02;12:00:00;1;8;1;1;;;;\n")
                        .present(2, 2)
                        .says("Fills that exceed"),
                of("an account that is not enrolled", QUOTE.replace("ACC", "STRANGER"))
                        .says("No row of", "has not enrolled on the date: 2 (STRANGER)"),
                of("a heading alone", LOG).says("No row of", "holds no order event and no trade"),
                of("another board", FixCases.QUOTE.replace("336=7301", "336=SMAL"))
                        .says("No row of", "a board other than TQBR: 2"),
                of("a code that the list lacks", QUOTE.replace("S1M6", "SILVM-06.26"))
                        .says("No row of", "looks like an obliged contract of SILVM"));
    }

    private static String quote(String moment, String session) {
        return "2026-06-%1$s:00,ACC,S1M6,1,buy,add,69.96,1000,%2$s\n2026-06-%1$s:00,ACC,S1M6,2,sell,add,70.04,1000,%2$s\n"
                .formatted(moment, session);
    }

    private static String cancel(String moment, String session) {
        return "2026-06-%s:00,ACC,S1M6,1,buy,cancel,,,%s\n".formatted(moment, session);
    }

    private static String iceberg(String time, String operation) {
        return "0;S1M6;ACC;7301;140737488355329;20260602%s00000;1;69.96;1;%s\n".formatted(time, operation);
    }
}
