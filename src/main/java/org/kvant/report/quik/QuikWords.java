package org.kvant.report.quik;

import java.util.List;
import org.kvant.table.ColumnMapping;
import org.kvant.table.Field;
import org.kvant.table.KnownLayout;
import org.kvant.table.LayoutBuilder;
import org.kvant.table.Word;

/** The kinds and states of orders and trades, as the terminal's manual lists them. */
final class QuikWords {
    private QuikWords() {}

    static LayoutBuilder ofOrders(LayoutBuilder columns) {
        // A type is a letter each for the kind, for splitting the price, for what becomes of the rest and, saved, for
        // the price's unit.
        types(columns, List.of("А", "Л", "М"), List.of("Р", "Н"), List.of("О", "С", "У"), List.of(""));
        types(
                columns,
                List.of("L", "M"),
                List.of("S", "O", ""),
                List.of(" ", "", "N", "W"),
                List.of("P", "Y", "W", ""));
        return columns.trait(KnownLayout.Trait.KINDS_CORRECTED)
                .meaning(Field.STATE, Word.WITHDRAWN, "A")
                .meaning(Field.STATE, Word.UNCONFIRMED, "U")
                .meaning(Field.STATE_DETAIL, Word.REJECTED, "Заявка отвергнута")
                .meaning(
                        Field.STATE_DETAIL,
                        Word.UNCONFIRMED,
                        "Заявка в состоянии регистрации",
                        "Приостановлено исполнение заявки")
                // The other details agree with the state, which decides.
                .meaning(Field.STATE_DETAIL, Word.OPEN, ColumnMapping.ANY_OTHER_WORD)
                .meaning(
                        Field.CONDITION,
                        Word.LIMIT,
                        "Поставить в очередь",
                        "До снятия",
                        "До даты",
                        "В течение сессии",
                        "До времени",
                        "Extended hours")
                // An order for an auction alone does not stand in the book of continuous trading.
                .meaning(
                        Field.CONDITION,
                        Word.IOC,
                        "Немедленно или отклонить",
                        "Снять остаток",
                        "Открытие",
                        "Закрытие",
                        "По цене аукциона закрытия",
                        "Следующий аукцион");
    }

    /** The letters are Cyrillic, or Latin ones that look the same. */
    static LayoutBuilder ofTrades(LayoutBuilder columns) {
        return columns.trait(KnownLayout.Trait.KINDS_CORRECTED)
                .meaning(Field.TYPE, Word.LIMIT, "Обычная", "T", "Т")
                .meaning(Field.TYPE, Word.NEGOTIATED, ColumnMapping.ANY_OTHER_WORD)
                .meaning(Field.SIDE, Word.IGNORE, "К/П", "П/К")
                .meaning(Field.TRADE_STATE, Word.ACTIVE, "А", "A")
                .meaning(Field.TRADE_STATE, Word.PASSIVE, "П")
                .meaning(Field.TRADE_STATE, Word.ANNULLED, "О", "O")
                .meaning(Field.LIQUIDITY, Word.ACTIVE, "Вывод ликвидности")
                .meaning(Field.LIQUIDITY, Word.UNCERTAIN, "По заявке в период аукциона");
    }

    private static void types(
            LayoutBuilder columns, List<String> kinds, List<String> splits, List<String> rests, List<String> units) {
        for (String kind : kinds) {
            for (String split : splits) {
                for (String rest : rests) {
                    boolean immediate = "МM".contains(kind) || (!rest.isBlank() && !rest.equals("О"));
                    units.forEach(unit -> columns.meaning(
                            Field.TYPE, immediate ? Word.IOC : Word.LIMIT, (kind + split + rest + unit).strip()));
                }
            }
        }
    }
}
