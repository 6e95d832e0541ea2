package org.kvant.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.kvant.input.Body;
import org.kvant.input.Column;
import org.kvant.input.Headings;
import org.kvant.input.Line;
import org.kvant.input.Moments;

/** Proposes a mapping from a table's headings and values. It is only ever shown for confirmation, never used unasked. */
public final class Guess {
    private final Body body;
    private final Map<Field, String> columns = new EnumMap<>(Field.class);

    private Guess(Body body) {
        this.body = body;
    }

    public static ColumnMapping mapping(Body body) {
        Guess guess = new Guess(body);
        guess.byValues(Field.ACTION, text -> Word.usual(Field.ACTION, text).isPresent(), Word.ADD);
        for (Field field : Field.values()) {
            guess.byHeading(field, aliases(field));
        }
        guess.byValues(Field.TIME, Moments::isMoment, Word.IGNORE);
        guess.byValues(Field.SIDE, text -> Word.usual(Field.SIDE, text).isPresent(), Word.IGNORE);
        Layout layout = guess.layout();
        guess.byHeading(
                layout.required().contains(Field.TRADE_ID) ? Field.TRADE_ID : Field.ORDER_ID,
                "id no num number номер №");
        guess.columns.keySet().retainAll(layout.fields());
        String quantity = Headings.key(guess.columns.getOrDefault(Field.QUANTITY, ""));
        boolean utc = Headings.key(guess.columns.getOrDefault(Field.TIME, "")).contains("utc");
        return new ColumnMapping(
                body.headings().names(),
                layout,
                guess.columns,
                Map.of(),
                Map.of(),
                utc ? "UTC" : null,
                quantity.contains("lot") || quantity.contains("лот"),
                null,
                null,
                Map.of());
    }

    private Layout layout() {
        if (columns.containsKey(Field.BUY_ACCOUNT) && columns.containsKey(Field.SELL_ACCOUNT)) {
            return Layout.TWO_SIDED_TRADES;
        }
        if (columns.containsKey(Field.ACTION)) {
            return Layout.ORDER_LOG;
        }
        if (columns.containsKey(Field.CANCEL_TIME)) {
            return Layout.ORDER_TABLE;
        }
        if (List.of(Field.TRADE_ID, Field.EXCHANGE_FEE, Field.TOTAL_FEE, Field.LIQUIDITY).stream()
                .anyMatch(columns::containsKey)) {
            return Layout.TRADES;
        }
        return columns.containsKey(Field.STATE) ? Layout.ORDER_TABLE : Layout.ORDER_LOG;
    }

    private void byHeading(Field field, String aliases) {
        for (String alias : aliases.split(" ", -1)) {
            Column column = body.headings().find(alias);
            if (column.isPresent() && !columns.containsValue(column.name())) {
                columns.putIfAbsent(field, column.name());
            }
        }
    }

    /** Takes the first free column whose values all pass, and hold the telling word unless that is IGNORE. */
    private void byValues(Field field, Predicate<String> passes, Word telling) {
        List<String> headings = body.headings().names();
        List<List<String>> rows = body.sample().stream().map(Line::cells).toList();
        for (int at = 0; at < headings.size() && !rows.isEmpty(); at++) {
            int column = at;
            List<String> values = rows.stream()
                    .map(row -> column < row.size() ? row.get(column) : "")
                    .toList();
            boolean tells = telling == Word.IGNORE
                    || values.stream().anyMatch(text -> Word.usual(field, text).equals(Optional.of(telling)));
            if (tells && values.stream().allMatch(passes) && !columns.containsValue(headings.get(at))) {
                columns.putIfAbsent(field, headings.get(at));
            }
        }
    }

    private static String aliases(Field field) {
        return switch (field) {
            case TIME ->
                "time timestamp ts datetime moment timeutc timestamputc tsutc transacttime exchtime eventtime"
                        + " tradetime entrytime created createdat placed время датаивремя времясделки времязаявки выставленавремя";
            case DATE -> "date tradedate day дата датасделки дататоргов";
            case MICROSECONDS -> "microseconds micros мкс времямкс выставленамкс";
            case ACCOUNT ->
                "account acct acc accountid trdaccid clientcode client portfolio счет торговыйсчет кодклиента";
            case CONTRACT ->
                "contract symbol sym ticker instrument security secid securityid seccode isin"
                        + " кодинструмента кодбумаги тикер инструмент контракт";
            case BOARD -> "board boardid classcode кодкласса режим";
            case ORDER_ID -> "orderid orderno ordernum ordernumber order ordid oid idord номерзаявки заявка";
            case SIDE -> "side buysell bs direction dir операция направление сторона";
            case PRICE -> "price px prc limitprice цена";
            case QUANTITY -> "quantity qty size amount volume vol lots qtylots количество колво лоты объем";
            case TYPE -> "type ordertype ordtype типзаявки";
            case ACTION -> "action event eventtype evt op действие событие";
            case REST -> "rest leavesqty remaining balance amountrest остаток";
            case STATUS_BITS -> "xstatus";
            case SESSION -> "sessid";
            case STATE -> "state status состояние статус";
            case CANCEL_TIME -> "canceltime cancelled cancelledat canceledat withdrawtime времяснятия снятавремя снята";
            case CANCEL_DATE -> "canceldate датаснятия";
            case CANCEL_MICROSECONDS -> "снятамкс";
            case VISIBLE_QUANTITY -> "visible visiblequantity displayqty видимоеколичество";
            case TRADE_ID -> "tradeid tradeno tradenum dealid iddeal execid trade deal номерсделки сделка";
            case COUNTER_ORDER_ID -> "counterorderid counterorder встречнаязаявка";
            case LIQUIDITY -> "liquidity makertaker role индикаторликвидности ликвидность";
            case EXCHANGE_FEE -> "exchangefee exchfee exchcomm биржевойсбор биржеваякомиссия комиссиябиржи фбкомиссия";
            case CLEARING_FEE -> "clearingfee clrfee clrcomm клиринговыйсбор клиринговаякомиссия";
            case TOTAL_FEE -> "fee fees totalfee commission комиссия комиссиятс сбор";
            case ORDER_QUANTITY -> "orderquantity orderqty ordersize объемзаявки";
            case DELETED -> "replact";
            case CONDITION -> "режимисполнения";
            case STATE_DETAIL -> "расширенныйстатус";
            case HIDDEN_QUANTITY -> "hiddenquantity скрытоеколичество";
            case ACTIVATION_TIME -> "activationtime времяактивации";
            case TRADE_STATE -> "tradestate";
            case BUY_ACCOUNT, SELL_ACCOUNT ->
                ofSide(field, "account acct code kod client")
                        + (field == Field.BUY_ACCOUNT ? " buyer покупатель" : " seller продавец");
            case BUY_ORDER_ID, SELL_ORDER_ID -> ofSide(field, "orderid order orderno idord no");
            case BUY_STATUS_BITS, SELL_STATUS_BITS -> ofSide(field, "xstatus signs");
            case BUY_EXCHANGE_FEE, SELL_EXCHANGE_FEE -> ofSide(field, "exchangefee");
            case BUY_CLEARING_FEE, SELL_CLEARING_FEE -> ofSide(field, "clearingfee");
            case BUY_TOTAL_FEE, SELL_TOTAL_FEE -> ofSide(field, "fee totalfee");
        };
    }

    /** Each name with the field's side before or after it. */
    private static String ofSide(Field field, String names) {
        String side = field.name().startsWith("BUY") ? "buy" : "sell";
        return names.replaceAll("\\w+", side + "$0 " + side + "er$0 $0" + side);
    }
}
