package org.kvant.report.quik;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kvant.input.Body;
import org.kvant.input.Column;
import org.kvant.input.Headings;
import org.kvant.input.OtherKind;
import org.kvant.table.Field;
import org.kvant.table.KnownLayout;
import org.kvant.table.Layout;
import org.kvant.table.LayoutBuilder;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** The terminal's tables of orders and trades, copied with their headings. */
public final class QuikTables {
    private static final String SESSION_DATE = "Дата торгов";

    private QuikTables() {}

    public static Optional<KnownLayout> layout(Body body) {
        Headings headings = body.headings();
        if (!headings.hasAll("Номер", "Операция", "Цена")) {
            return Optional.empty();
        }
        if (headings.find("Тип стоп-заявки", "Стоп-цена", "Направление стоп-цены")
                .isPresent()) {
            throw new OtherKind(headings.place(), Message.of("report.quik-stop-orders"));
        }
        if (headings.hasAll("Состояние")
                && headings.find("Выставлена (время)", "Выставлена", "Остаток").isPresent()) {
            return Optional.of(orders(headings));
        }
        return headings.find("Заявка", "Номер заявки").isPresent() ? Optional.of(trades(headings)) : Optional.empty();
    }

    private static KnownLayout orders(Headings headings) {
        LayoutBuilder columns = common(headings, "Выставлена (дата)", "Дата", SESSION_DATE)
                .required(Field.ORDER_ID, "Номер")
                .required(Field.TIME, "Выставлена (время)", "Выставлена", "Время")
                .optional(Field.MICROSECONDS, "Выставлена (мкс)")
                .optional(Field.ACTIVATION_TIME, "Время активации")
                .optional(Field.CANCEL_TIME, "Снята (время)", "Снята", "Время снятия")
                .optional(Field.CANCEL_DATE, "Снята (дата)", "Дата снятия")
                .optional(Field.CANCEL_MICROSECONDS, "Снята (мкс)")
                .required(Field.STATE, "Состояние")
                .optional(Field.STATE_DETAIL, "Расширенный статус")
                .optional(Field.TYPE, "Тип")
                .optional(Field.CONDITION, "Режим исполнения")
                .optional(Field.REST, "Остаток")
                .optional(Field.VISIBLE_QUANTITY, "Видимое количество", "Видимое кол-во");
        if (!columns.has(Field.CANCEL_TIME) || !columns.has(Field.CONTRACT)) {
            Map<Field, String> wanted =
                    Map.of(Field.CANCEL_TIME, "Снята (время)", Field.CONTRACT, "Код инструмента", Field.DATE, "Дата");
            List<String> lacking = wanted.entrySet().stream()
                    .filter(column -> !columns.has(column.getKey()))
                    .map(column -> "«" + column.getValue() + "»")
                    .sorted()
                    .toList();
            throw new Refusal(headings.place(), Message.of("report.quik-columns", String.join(", ", lacking)));
        }
        return QuikWords.ofOrders(columns).build("quik-orders", Layout.ORDER_TABLE);
    }

    private static KnownLayout trades(Headings headings) {
        LayoutBuilder columns = common(headings, "Дата сделки", "Дата", SESSION_DATE)
                .required(Field.TRADE_ID, "Номер")
                .required(Field.ORDER_ID, "Заявка", "Номер заявки")
                .required(Field.TIME, "Время")
                .optional(Field.MICROSECONDS, "Время (мкс)", "Выставлена (мкс)")
                .optional(Field.TYPE, "Вид сделки")
                .optional(Field.TRADE_STATE, "Состояние")
                .optional(Field.CANCEL_TIME, "Снята (время)")
                .optional(Field.LIQUIDITY, "Индикатор ликвидности")
                .optional(Field.EXCHANGE_FEE, "ФБ комиссия")
                .optional(Field.CLEARING_FEE, "Клиринговая комиссия")
                .optional(Field.TOTAL_FEE, "Комиссия ТС");
        if (!columns.has(Field.CONTRACT)) {
            throw new Refusal(headings.place(), Message.of("report.quik-columns", "«Код инструмента»"));
        }
        return QuikWords.ofTrades(columns).build("quik-trades", Layout.TRADES);
    }

    private static LayoutBuilder common(Headings headings, String... dates) {
        Column date = headings.find(dates);
        return new LayoutBuilder(headings)
                .inLots()
                .optional(Field.DATE, dates)
                .traitIf(
                        date.isPresent() && date.equals(headings.find(SESSION_DATE)),
                        KnownLayout.Trait.DATED_BY_SESSION)
                .optional(Field.ACCOUNT, "Счет", "Код клиента")
                .optional(Field.CONTRACT, "Код инструмента", "Код бумаги")
                .optional(Field.BOARD, "Код класса")
                .required(Field.SIDE, "Операция")
                .required(Field.PRICE, "Цена")
                .required(Field.QUANTITY, "Количество", "Кол-во");
    }
}
