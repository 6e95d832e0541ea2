package org.kvant.report;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.kvant.input.Body;
import org.kvant.input.Garbling;
import org.kvant.input.Headings;
import org.kvant.input.OtherKind;
import org.kvant.report.plain.PlainReports;
import org.kvant.report.quik.QuikSaved;
import org.kvant.table.ColumnMapping;
import org.kvant.table.Field;
import org.kvant.table.Guess;
import org.kvant.table.Previews;
import org.kvant.table.TablePreview;
import org.kvant.table.UnknownTable;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Says what a table of no known layout most likely is, and so what its sender can do. */
final class TableDiagnosis {
    private static final int FEWEST_COLUMNS = 4;
    private static final int TELLING_FIELDS_OF_A_REPORT = 3;
    private static final List<Field> TELLING =
            List.of(Field.TIME, Field.PRICE, Field.QUANTITY, Field.SIDE, Field.ACTION, Field.ORDER_ID, Field.TRADE_ID);
    /** The exchange's public logs of orders, best prices and trades; then quotes and candles from anywhere. */
    private static final List<String> MARKET_DATA = List.of(
            "seccode buysell",
            "symbol system moment",
            "secid tradeno tradetime",
            "id_deal xstatus_buy",
            "bid ask",
            "bid offer",
            "open high low close");

    private TableDiagnosis() {}

    static Refusal of(Body body) {
        Headings headings = body.headings();
        Optional<Message> garbled = body.table().sample().stream()
                .filter(line -> line.number() == headings.place().line())
                .findFirst()
                .flatMap(line -> Garbling.of(String.join(";", line.cells())));
        if (garbled.isPresent()) {
            Refusal refusal = new Refusal(headings.place(), garbled.get());
            return Guess.mapping(body).columns().containsKey(Field.TIME) ? refusal : new OtherKind(refusal);
        }
        if (headings.names().size() < FEWEST_COLUMNS) {
            return new OtherKind(Place.of(body.table().file()), Message.of("report.not-a-report"));
        }
        ColumnMapping guess = Guess.mapping(body);
        if (Collections.disjoint(guess.columns().keySet(), List.of(Field.ACCOUNT, Field.BUY_ACCOUNT))
                && MARKET_DATA.stream().anyMatch(names -> headings.hasAll(names.split(" ", -1)))) {
            return guess.columns().containsKey(Field.ACTION) || guess.columns().containsKey(Field.ORDER_ID)
                    ? ofPublicOrderLog(body, guess)
                    : new OtherKind(headings.place(), Message.of("report.market-data"));
        }
        TablePreview preview = Previews.of(body, guess);
        Message reason = QuikSaved.wrongWidth(body)
                .orElseGet(() -> PlainReports.lackingColumn(headings)
                        .map(column -> Message.of("report.missing-column", column))
                        .or(() -> preview.validate().stream().findFirst())
                        .map(lacking -> Message.of("report.unknown-table-lacking", lacking))
                        .orElse(Message.of("report.unknown-table")));
        UnknownTable unknown = new UnknownTable(headings.place(), reason, preview);
        return looksLikeReport(headings, guess) ? unknown : new OtherKind(unknown);
    }

    /** A firm may keep its own orders in that layout, so it can still be mapped. */
    static Refusal ofPublicOrderLog(Body body, ColumnMapping guess) {
        return new OtherKind(new UnknownTable(
                body.headings().place(), Message.of("report.public-order-log"), Previews.of(body, guess)));
    }

    /** Rows with times and no headings are a report that has lost its first line. */
    private static boolean looksLikeReport(Headings headings, ColumnMapping guess) {
        return TELLING.stream().filter(guess.columns()::containsKey).count() >= TELLING_FIELDS_OF_A_REPORT
                || (guess.columns().containsKey(Field.TIME)
                        && (headings.hasAll("1", "2", "3")
                                || guess.columns().containsKey(Field.PRICE)
                                || guess.columns().containsKey(Field.SIDE)));
    }
}
