package org.kvant.report.forts;

import java.util.Map;
import java.util.Optional;
import org.kvant.report.Field;
import org.kvant.report.Layout;
import org.kvant.report.Word;
import org.kvant.report.input.Headings;
import org.kvant.report.mapped.KnownLayout;
import org.kvant.report.mapped.LayoutBuilder;
import org.kvant.report.tape.Format;

public final class FortsOrders {
    private FortsOrders() {}

    public static Optional<KnownLayout> layout(Headings headings) {
        // The public columns come first: of an iceberg, only the public part quotes.
        String[] order = {"public_order_id", "id_ord", "private_order_id"};
        String[] action = {"public_action", "action", "private_action"};
        if (!headings.hasAll("dir")
                || !headings.find(order).isPresent()
                || !headings.find(action).isPresent()) {
            return Optional.empty();
        }
        KnownLayout layout = new LayoutBuilder(headings)
                .required(Field.TIME, "moment_ns", "moment")
                .optional(Field.ACCOUNT, "client_code")
                .required(Field.CONTRACT, "isin", "short_isin", "isin_name", "contract", "symbol", "name", "isin_id")
                .required(Field.ORDER_ID, order)
                .required(Field.SIDE, "dir")
                .required(Field.ACTION, action)
                .required(Field.PRICE, "price")
                .required(Field.QUANTITY, "public_amount", "xamount", "amount", "private_amount")
                .optional(Field.REST, "public_amount_rest", "xamount_rest", "amount_rest", "private_amount_rest")
                .required(Field.STATUS_BITS, "xstatus", "status")
                .optional(Field.SESSION, "sess_id")
                .build(Format.FORTS_ORDERS, Layout.ORDER_LOG);
        return Optional.of(new KnownLayout(
                layout.format(),
                layout.mapping()
                        .withWords(Map.of(
                                Field.SIDE, Map.of("1", Word.BUY, "2", Word.SELL),
                                Field.ACTION, Map.of("0", Word.CANCEL, "1", Word.ADD, "2", Word.FILL)))));
    }
}
