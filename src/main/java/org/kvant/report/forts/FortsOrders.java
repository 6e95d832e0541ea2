package org.kvant.report.forts;

import java.util.Optional;
import java.util.stream.Stream;
import org.kvant.input.Body;
import org.kvant.input.Headings;
import org.kvant.table.Field;
import org.kvant.table.KnownLayout;
import org.kvant.table.Layout;
import org.kvant.table.LayoutBuilder;
import org.kvant.table.Word;

/** fordlog, oordlog and Plaza II's orders_log. */
public final class FortsOrders {
    static final String[] CONTRACT = {"isin", "short_isin", "isin_name", "contract", "symbol", "name", "isin_id"};

    private static final String[] WHOLE_ORDER = {"private_order_id", "id_ord"};
    private static final String[] WHOLE_ACTION = {"private_action", "action"};
    private static final String[] WHOLE_AMOUNT = {"private_amount", "xamount", "amount"};
    private static final String[] WHOLE_REST = {"private_amount_rest", "xamount_rest", "amount_rest"};

    private FortsOrders() {}

    public static Optional<KnownLayout> layout(Body body) {
        Headings headings = body.headings();
        String[] anyOrder = publicFirst("public_order_id", WHOLE_ORDER);
        String[] anyAction = publicFirst("public_action", WHOLE_ACTION);
        if (!headings.hasAll("dir")
                || !headings.find(anyOrder).isPresent()
                || !headings.find(anyAction).isPresent()) {
            return Optional.empty();
        }
        LayoutBuilder columns = new LayoutBuilder(headings)
                .required(Field.TIME, "moment_ns", "moment")
                .optional(Field.ACCOUNT, "client_code")
                .trait(KnownLayout.Trait.ALSO_PUBLIC)
                .required(Field.CONTRACT, CONTRACT)
                .required(Field.SIDE, "dir")
                .required(Field.PRICE, "price")
                .required(Field.STATUS_BITS, "xstatus", "status")
                .optional(Field.SESSION, "sess_id")
                .optional(Field.DELETED, "replAct")
                .meaning(Field.SIDE, Word.BUY, "1")
                .meaning(Field.SIDE, Word.SELL, "2")
                .meaning(Field.ACTION, Word.CANCEL, "0")
                .meaning(Field.ACTION, Word.ADD, "1")
                .meaning(Field.ACTION, Word.FILL, "2")
                .meaning(Field.ACTION, Word.REFILL, "3");
        // Each part of an iceberg has a public number of its own, while its trades bear that of the whole.
        if (Stream.of(WHOLE_ORDER, WHOLE_ACTION, WHOLE_AMOUNT)
                .allMatch(names -> headings.find(names).isPresent())) {
            columns.required(Field.ORDER_ID, WHOLE_ORDER)
                    .required(Field.ACTION, WHOLE_ACTION)
                    .required(Field.QUANTITY, WHOLE_AMOUNT)
                    .optional(Field.REST, WHOLE_REST)
                    .optional(Field.VISIBLE_QUANTITY, "public_amount", "disclose_const_amount");
        } else {
            columns.required(Field.ORDER_ID, anyOrder)
                    .required(Field.ACTION, anyAction)
                    .required(Field.QUANTITY, publicFirst("public_amount", WHOLE_AMOUNT))
                    .optional(Field.REST, publicFirst("public_amount_rest", WHOLE_REST));
        }
        return Optional.of(columns.traitIf(
                        columns.has(Field.VISIBLE_QUANTITY) || !headings.hasAll("public_amount"),
                        KnownLayout.Trait.WHOLE_ICEBERGS)
                .build("forts-orders", Layout.ORDER_LOG));
    }

    private static String[] publicFirst(String name, String... others) {
        return Stream.concat(Stream.of(name), Stream.of(others)).toArray(String[]::new);
    }
}
