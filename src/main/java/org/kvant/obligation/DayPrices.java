package org.kvant.obligation;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.kvant.market.Market;
import org.kvant.text.Message;

/** The prices that a date's obligations are derived from. */
record DayPrices(Market market, LocalDate date) {
    /** A price with the words for where it came from. */
    record Reference(BigDecimal price, Message source) {}

    LocalDate previousClose() {
        return market.calendar()
                .tradingDateBefore(date)
                .orElseThrow(() -> new MissingData(Message.of("obligation.no-previous-date", date)));
    }

    Reference settlement(String contract) {
        LocalDate close = previousClose();
        BigDecimal price = market.prices()
                .settlement(contract, close)
                .orElseThrow(() -> new MissingData(Message.of("obligation.no-price", contract, close)));
        return new Reference(price, Message.of("obligation.settlement", contract, close, price));
    }

    Optional<Reference> intraday(String contract, LocalDate of) {
        return market.prices()
                .intraday(contract, of)
                .map(price -> new Reference(price, Message.of("obligation.intraday", contract, of, price)));
    }

    /** A hole among the closes of the latest sigma hides whether a volatile period has begun. */
    void requireRecentCloses(String contract) {
        LocalDate close = previousClose();
        for (int back = 0; back < Volatility.RETURNS; back++) {
            Optional<LocalDate> earlier = market.calendar().tradingDateBefore(close);
            if (earlier.isEmpty() || market.prices().history(contract).lowerKey(close) == null) {
                return;
            }
            close = earlier.get();
            if (market.prices().settlement(contract, close).isEmpty()) {
                throw new MissingData(Message.of("obligation.no-price", contract, close));
            }
        }
    }
}
