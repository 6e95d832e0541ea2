package org.kvant.report.quik;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kvant.report.ColumnMapping;
import org.kvant.report.Field;
import org.kvant.report.Layout;
import org.kvant.report.Word;
import org.kvant.report.input.Body;
import org.kvant.report.input.Headings;
import org.kvant.report.input.Moments;
import org.kvant.report.mapped.KnownLayout;
import org.kvant.report.mapped.LayoutBuilder;
import org.kvant.report.tape.Format;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

public final class QuikTables {
    private static final int SAVED_TRADE_FIELDS = 41;
    private static final int SAVED_ORDER_FIELDS = 24;

    private QuikTables() {}

    public static Optional<KnownLayout> layout(Headings headings) {
        if (!headings.hasAll("Номер", "Операция", "Цена")) {
            return Optional.empty();
        }
        if (headings.hasAll("Состояние")
                && headings.find("Выставлена (время)", "Выставлена", "Остаток").isPresent()) {
            return Optional.of(orders(headings));
        }
        return headings.find("Заявка", "Номер заявки").isPresent() ? Optional.of(trades(headings)) : Optional.empty();
    }

    public static Optional<KnownLayout> savedToFile(Body body) {
        List<String> first =
                body.sample().isEmpty() ? List.of() : body.sample().get(0).cells();
        if (!body.headings().hasAll("1", "2", "3")) {
            return Optional.empty();
        }
        if (hasWidth(first, SAVED_TRADE_FIELDS) && isTimeAndSide(first.get(2), first.get(3))) {
            Map<Field, String> columns = new EnumMap<>(Map.of(
                    Field.TRADE_ID,
                    "1",
                    Field.ORDER_ID,
                    "2",
                    Field.TIME,
                    "3",
                    Field.SIDE,
                    "4",
                    Field.ACCOUNT,
                    "8",
                    Field.BOARD,
                    "9",
                    Field.CONTRACT,
                    "10",
                    Field.PRICE,
                    "11",
                    Field.QUANTITY,
                    "12"));
            columns.putAll(Map.of(
                    Field.TOTAL_FEE, "22", Field.CLEARING_FEE, "32", Field.EXCHANGE_FEE, "33", Field.DATE, "41"));
            return Optional.of(new KnownLayout(
                    Format.QUIK_TRADES, ColumnMapping.of(body.headings(), Layout.TRADES, columns, true)));
        }
        if (hasWidth(first, SAVED_ORDER_FIELDS) && isTimeAndSide(first.get(1), first.get(5))) {
            Map<Field, String> columns = Map.of(
                    Field.ORDER_ID,
                    "1",
                    Field.TIME,
                    "2",
                    Field.CONTRACT,
                    "5",
                    Field.SIDE,
                    "6",
                    Field.ACCOUNT,
                    "7",
                    Field.STATE,
                    "9",
                    Field.PRICE,
                    "10",
                    Field.QUANTITY,
                    "12",
                    Field.REST,
                    "14",
                    Field.CANCEL_TIME,
                    "23");
            return Optional.of(new KnownLayout(
                    Format.QUIK_ORDERS, ColumnMapping.of(body.headings(), Layout.ORDER_TABLE, columns, true)));
        }
        return Optional.empty();
    }

    private static KnownLayout orders(Headings headings) {
        LayoutBuilder columns = common(headings)
                .required(Field.ORDER_ID, "Номер")
                .required(Field.TIME, "Выставлена (время)", "Выставлена", "Время")
                .optional(Field.MICROSECONDS, "Выставлена (мкс)")
                .optional(Field.DATE, "Выставлена (дата)", "Дата", "Дата торгов")
                .optional(Field.CANCEL_TIME, "Снята (время)", "Снята", "Время снятия")
                .optional(Field.CANCEL_DATE, "Снята (дата)", "Дата снятия")
                .optional(Field.CANCEL_MICROSECONDS, "Снята (мкс)")
                .required(Field.STATE, "Состояние")
                .optional(Field.REST, "Остаток")
                .optional(Field.VISIBLE_QUANTITY, "Видимое количество", "Видимое кол-во");
        if (!columns.has(Field.CANCEL_TIME) || !columns.has(Field.CONTRACT)) {
            Map<Field, String> wanted = Map.of(
                    Field.CANCEL_TIME, "Снята (время)", Field.CONTRACT, "Код инструмента", Field.DATE, "Дата торгов");
            List<String> lacking = wanted.entrySet().stream()
                    .filter(column -> !columns.has(column.getKey()))
                    .map(column -> "«" + column.getValue() + "»")
                    .sorted()
                    .toList();
            throw new Refusal(headings.place(), Message.of("report.quik-columns", String.join(", ", lacking)));
        }
        return columns.build(Format.QUIK_ORDERS, Layout.ORDER_TABLE);
    }

    private static KnownLayout trades(Headings headings) {
        LayoutBuilder columns = common(headings)
                .required(Field.TRADE_ID, "Номер")
                .required(Field.ORDER_ID, "Заявка", "Номер заявки")
                .required(Field.TIME, "Время")
                .optional(Field.MICROSECONDS, "Время (мкс)")
                .optional(Field.DATE, "Дата сделки", "Дата", "Дата торгов")
                .optional(Field.LIQUIDITY, "Индикатор ликвидности")
                .optional(Field.EXCHANGE_FEE, "ФБ комиссия")
                .optional(Field.CLEARING_FEE, "Клиринговая комиссия")
                .optional(Field.TOTAL_FEE, "Комиссия ТС");
        if (!columns.has(Field.CONTRACT)) {
            throw new Refusal(headings.place(), Message.of("report.quik-columns", "«Код инструмента»"));
        }
        return columns.build(Format.QUIK_TRADES, Layout.TRADES);
    }

    private static LayoutBuilder common(Headings headings) {
        return new LayoutBuilder(headings)
                .inLots()
                .optional(Field.ACCOUNT, "Счет", "Код клиента")
                .optional(Field.CONTRACT, "Код инструмента", "Код бумаги")
                .optional(Field.BOARD, "Код класса")
                .required(Field.SIDE, "Операция")
                .required(Field.PRICE, "Цена")
                .required(Field.QUANTITY, "Количество", "Кол-во");
    }

    private static boolean hasWidth(List<String> row, int width) {
        return row.size() == width || (row.size() == width + 1 && row.get(width).isEmpty());
    }

    private static boolean isTimeAndSide(String time, String side) {
        return Moments.lacksDate(time) && Word.usual(Field.SIDE, side).isPresent();
    }
}
