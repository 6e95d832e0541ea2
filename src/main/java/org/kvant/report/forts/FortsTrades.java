package org.kvant.report.forts;

import java.util.Locale;
import java.util.Optional;
import org.kvant.event.Side;
import org.kvant.input.Body;
import org.kvant.input.Headings;
import org.kvant.table.Field;
import org.kvant.table.KnownLayout;
import org.kvant.table.Layout;
import org.kvant.table.LayoutBuilder;
import org.kvant.table.Word;

/** f04, o04 and Plaza II's user_deal: a row holds both sides, and names the account of each that is the firm's. */
public final class FortsTrades {
    private FortsTrades() {}

    public static Optional<KnownLayout> layout(Body body) {
        Headings headings = body.headings();
        if (headings.hasAll("id_deal", "kod_buy", "kod_sell")) {
            return Optional.of(daily(headings));
        }
        return headings.hasAll("id_deal", "code_buy", "code_sell") ? Optional.of(plaza(headings)) : Optional.empty();
    }

    /** The tables of calendar spreads share most columns with those of futures. */
    public static boolean isOfSpreads(Headings headings) {
        return headings.find("swap_price", "rate_price", "isin_id_rd", "id_deal_rd")
                        .isPresent()
                || headings.hasAll("kod_buy", "price1", "price2");
    }

    private static KnownLayout daily(Headings headings) {
        LayoutBuilder columns = new LayoutBuilder(headings)
                .required(Field.TRADE_ID, "id_deal")
                .required(Field.CONTRACT, "isin")
                .required(Field.PRICE, "price")
                .required(Field.QUANTITY, "vol")
                .required(Field.DATE, "date")
                .required(Field.TIME, "time");
        for (Side side : Side.values()) {
            String own = side.name().toLowerCase(Locale.ROOT);
            columns.required(Field.ACCOUNT.of(side), "kod_" + own)
                    .required(Field.ORDER_ID.of(side), "no_" + own)
                    .optional(Field.STATUS_BITS.of(side), "signs_" + own)
                    .optional(Field.EXCHANGE_FEE.of(side), "fee_ex_" + own.charAt(0))
                    .optional(Field.CLEARING_FEE.of(side), "fee_cc_" + own.charAt(0))
                    .optional(Field.TOTAL_FEE.of(side), "fee_" + own);
        }
        return columns.build("forts-trades", Layout.TWO_SIDED_TRADES);
    }

    private static KnownLayout plaza(Headings headings) {
        LayoutBuilder columns = new LayoutBuilder(headings)
                .required(Field.TRADE_ID, "id_deal")
                .required(Field.CONTRACT, FortsOrders.CONTRACT)
                .required(Field.PRICE, "price")
                .required(Field.QUANTITY, "xamount", "amount")
                .required(Field.TIME, "moment_ns", "moment")
                .optional(Field.DELETED, "replAct")
                .optional(Field.TYPE, "nosystem")
                .meaning(Field.TYPE, Word.LIMIT, "0")
                .meaning(Field.TYPE, Word.NEGOTIATED, "1")
                .trait(KnownLayout.Trait.ESTIMATED_FEES);
        for (Side side : Side.values()) {
            String own = "_" + side.name().toLowerCase(Locale.ROOT);
            // A part of an iceberg may be younger than the order that meets it. The whole is not.
            columns.required(Field.ACCOUNT.of(side), "code" + own)
                    .optional(
                            Field.ORDER_ID.of(side), "private_order_id" + own, "id_ord" + own, "public_order_id" + own)
                    .optional(Field.STATUS_BITS.of(side), "xstatus" + own, "status" + own)
                    .optional(Field.TOTAL_FEE.of(side), "fee" + own);
        }
        return columns.build("plaza-trades", Layout.TWO_SIDED_TRADES);
    }
}
