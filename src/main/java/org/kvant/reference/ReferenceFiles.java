package org.kvant.reference;

import java.io.InputStream;
import java.time.LocalDate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kvant.input.ReadOptions;
import org.kvant.market.Contracts;
import org.kvant.market.TradingCalendar;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Reference files that are sent together, and read as one: in any order, and checked against each other. */
public final class ReferenceFiles {
    private final ReferenceReader reader;
    private final ReadOptions options;

    /** The date is that of the prices in an ISS reply that does not state it. */
    public ReferenceFiles(@Nullable LocalDate pricesDate, Predicate<String> neededOptions, ReadOptions options) {
        reader = new ReferenceReader(pricesDate, Findings.MOST_ROWS, neededOptions);
        this.options = options;
    }

    public void add(String name, InputStream bytes) {
        reader.add(name, bytes, options);
    }

    /** The known contracts resolve short codes, and supply what the exchange's files leave out. The known calendar dates a reply's prices. */
    public ReferenceData resolve(Contracts known, TradingCalendar calendar) {
        return reader.findings.resolve(known, calendar, price -> {
            throw new Refusal(Place.of(price.file()), Message.of("report.prices-date-needed"));
        });
    }
}
