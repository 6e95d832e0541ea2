package org.kvant.feeds;

import static org.kvant.feeds.FeedCase.of;

import java.util.stream.Stream;

/** The kinds and states in the terminal's manual. 6 and 7 June are a weekend. */
final class QuikCases {
    private static final String ORDERS =
            "Номер;Операция;Цена;Код инструмента;Счет;Кол-во;Остаток;Состояние;Дата;Выставлена (время);Дата снятия;Снята (время);MORE\n";
    private static final String TRADES =
            "Номер;Заявка;Дата сделки;Время;Код инструмента;Операция;Счет;Цена;Кол-во;ФБ комиссия;Клиринговая комиссия;MORE\n";
    private static final String TRADE = "501;9;02.06.2026;12:00:00;S1M6;Купля;ACC;70;5;60;40;";
    private static final String TUESDAY = "1000;1000;Снята;02.06.2026;10:00:00;;19:00:00;";
    private static final String WEEKEND = "1000;1000;Снята;06.06.2026;10:00:00;07.06.2026;15:00:00;";

    private QuikCases() {}

    static Stream<FeedCase> all() {
        return Stream.of(orders(), trades(), savedToFile()).flatMap(cases -> cases);
    }

    private static Stream<FeedCase> orders() {
        String sundaysFill = TRADES + "501;1;07.06.2026;12:00:00;S1M6;Купля;ACC;69,96;400;0;0;\n";
        return Stream.of(
                of("an order for the queue", quote("Тип", TUESDAY + "ЛРО")).present(2, 9),
                of("an order whose rest is removed", quote("Тип", TUESDAY + "ЛРУ")),
                of("a market order with a price", quote("Тип", TUESDAY + "МРО")),
                of(
                        "an immediate order with no cancel time",
                        quote("Режим исполнения", TUESDAY.replace("19:00:00", "") + "Немедленно или отклонить")),
                of("an order until a date", quote("Режим исполнения", TUESDAY + "До даты"))
                        .present(2, 9),
                of(
                                "a rejected order",
                                quote("Расширенный статус", TUESDAY.replace("19:00:00", "") + "Заявка отвергнута"))
                        .says("Rejected orders"),
                of("a replaced order", quote("Расширенный статус", TUESDAY + "Заявка заменена"))
                        .present(2, 9),
                of("an order activated later", quote("Время активации", TUESDAY + "15:00:00"))
                        .present(2, 4),
                of("an iceberg in the table", quote("Видимое кол-во", TUESDAY + "100")),
                of("withdrawn on Sunday", quote("", WEEKEND)).present(6, 9).present(7, 5),
                of("withdrawn on Monday", quote("", WEEKEND.replace("07.06", "08.06")))
                        .present(6, 9)
                        .present(7, 9)
                        .present(8, 5),
                of("withdrawn after its trading day", quote("", TUESDAY.replace(";;", ";03.06.2026;")))
                        .present(2, 9),
                of("filled in part on Sunday", quote("", WEEKEND).replaceFirst("1000;1000", "1000;600"), sundaysFill)
                        .present(6, 9)
                        .present(7, 2),
                of(
                                "filled whole on Sunday",
                                quote("", "1000;0;Исполнена;06.06.2026;10:00:00;;;"),
                                sundaysFill.replace(";400;", ";1000;")
                                        + "502;2;07.06.2026;12:00:00;S1M6;Продажа;ACC;70,04;1000;0;0;\n")
                        .present(6, 9)
                        .says("filled on a later date"),
                of(
                                "a session date alone",
                                quote("", TUESDAY.replace("02.06", "08.06")).replace(";Дата;", ";Дата торгов;"))
                        .present(8, 9)
                        .says("«Дата торгов» alone"),
                of(
                                "a session date beside the date of entry",
                                quote("Дата торгов", TUESDAY.replace("02.06", "06.06") + "08.06.2026"))
                        .present(6, 9));
    }

    private static Stream<FeedCase> trades() {
        return Stream.of(
                traded("an active trade", "Состояние", "А").rebate("50.00"),
                traded("a passive trade", "Состояние", "П"),
                traded("a cancelled trade", "Состояние", "О").says("Cancelled trades"),
                traded("a trade with a time of refusal", "Снята(время)", "12:30:00"),
                traded("an ordinary trade", "Вид сделки", "Обычная").rebate("50.00"),
                traded("a negotiated trade", "Вид сделки", "Адресная"),
                traded("a transfer of positions", "Вид сделки", "Перенос позиций срочного рынка"),
                traded("a trade in an auction", "Индикатор ликвидности", "По заявке в период аукциона")
                        .rebate("50.00")
                        .says("taken as active"),
                of(
                                "a trade that a later table cancels",
                                TableCases.QUOTE,
                                TRADES + TRADE,
                                TRADES.replace("MORE", "Состояние") + TRADE + "О")
                        .present(2, 9),
                of("a repo's two legs", TableCases.QUOTE, TRADES + TRADE.replace("Купля", "К/П"))
                        .present(2, 9));
    }

    private static Stream<FeedCase> savedToFile() {
        String start = "501,9,12:00:00,B,,,,ACC,SPBFUT,S1M6,70.00,5,350.00,02.06.2026,,,N,0.00,T0,";
        return Stream.of(
                of(
                                "a saved trade of 41 fields",
                                TableCases.QUOTE,
                                start + "T,,107.00,,,,,0,,,,N,40.00,60.00,7.00,,,,N,SUR,,02:06:2026\n")
                        .present(2, 9)
                        .rebate("50.00"),
                of(
                                "a saved trade of 45 fields",
                                TableCases.QUOTE,
                                start + "T,,,107.00,,,,,0,,,,N,40.00,60.00,7.00,,,,,N,SUR,,,02.06.2026,\n")
                        .present(2, 9)
                        .rebate("50.00"),
                of(
                                "a saved negotiated trade",
                                TableCases.QUOTE,
                                start + "N,,107.00,,,,,0,,,,N,40.00,60.00,7.00,,,,N,SUR,,02.06.2026\n")
                        .present(2, 9),
                of("a saved order that was amended", saved("FORTS", "LS P,A", ""))
                        .present(2, 8),
                of("a saved order that awaits confirmation", saved("FORTS", "LSP,U", ""))
                        .says("await confirmation"),
                of("a saved immediate order", saved("FORTS", "LSWP,W", "")),
                of("a saved iceberg", saved("FORTS", "LSP,W", "900")),
                of("a saved order of another board", saved("PSEQ", "LSP,W", "")));
    }

    private static String quote(String column, String terms) {
        return ORDERS.replace("MORE", column) + "1;Купля;69,96;S1M6;ACC;" + terms + "\n2;Продажа;70,04;S1M6;ACC;"
                + terms + "\n";
    }

    private static FeedCase traded(String name, String column, String value) {
        return of(name, TableCases.QUOTE, TRADES.replace("MORE", column) + TRADE + value + "\n")
                .present(2, 9);
    }

    private static String saved(String board, String typeAndState, String hidden) {
        String row = "%s,10:00:00,Серебро," + board + ",S1M6,%s,ACC," + typeAndState + ",%s,0.00,1000," + hidden
                + ",1000,0.00,0.00,,,,,,ACC,18:00:00,\n";
        return row.formatted(1, "B", "69.96") + row.formatted(2, "S", "70.04");
    }
}
