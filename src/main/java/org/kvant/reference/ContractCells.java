package org.kvant.reference;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kvant.input.Cells;
import org.kvant.input.Column;
import org.kvant.market.ContractKind;
import org.kvant.text.Message;

/** The terms of a contract, as every reference format gives them. */
final class ContractCells {
    /** The exchange gives a perpetual future the last day 2100-01-01. */
    private static final int PERPETUAL_YEAR = 2100;

    private static final long LARGEST_LOT = 1_000_000;

    private ContractCells() {}

    static @Nullable LocalDate expiry(Cells cells, Column column) {
        LocalDate date = cells.date(column);
        return date.getYear() >= PERPETUAL_YEAR ? null : date;
    }

    static BigDecimal tick(Cells cells, Column column) {
        BigDecimal tick = cells.decimal(column);
        if (tick.signum() <= 0) {
            throw cells.refusal(column, Message.of("report.not-positive", cells.text(column)));
        }
        return tick;
    }

    static long lot(Cells cells, Column column) {
        long lot = cells.quantity(column);
        if (lot > LARGEST_LOT) {
            throw cells.refusal(column, Message.of("report.out-of-range", cells.text(column)));
        }
        return lot;
    }

    static @Nullable BigDecimal price(Cells cells, Column column) {
        BigDecimal price = cells.decimalOrNull(column);
        if (price != null && price.signum() < 0) {
            throw cells.refusal(column, Message.of("report.not-positive", cells.text(column)));
        }
        return price;
    }

    static BigDecimal strike(Cells cells, Column column) {
        BigDecimal strike = cells.decimal(column);
        if (strike.signum() < 0) {
            throw cells.refusal(column, Message.of("report.not-positive", cells.text(column)));
        }
        return strike;
    }

    /** The exchange writes 0 where there is no price. */
    static @Nullable BigDecimal priceUnlessZero(Cells cells, Column column) {
        BigDecimal price = price(cells, column);
        return price == null || price.signum() == 0 ? null : price;
    }

    static ContractKind optionKind(Cells cells, Column column) {
        return switch (cells.code(column).toUpperCase(Locale.ROOT)) {
            case "C", "CALL" -> ContractKind.CALL;
            case "P", "PUT" -> ContractKind.PUT;
            default -> throw cells.refusal(column, Message.of("report.not-one-of", cells.text(column), "C, P"));
        };
    }
}
