package org.kvant.report.reference;

import java.io.InputStream;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contracts;
import org.kvant.report.ReadOptions;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Reference files that are sent together, and read as one: in any order, and refused if they contradict each other. */
public final class ReferenceFiles {
    private final ReferenceReader reader;
    private final ReadOptions options;

    /** The date is that of the prices in an ISS reply that does not state it. */
    public ReferenceFiles(@Nullable LocalDate pricesDate, ReadOptions options) {
        reader = new ReferenceReader(pricesDate);
        this.options = options;
    }

    public void add(String name, InputStream bytes) {
        reader.add(name, bytes, options);
    }

    /** The known contracts resolve short codes, and supply what the exchange's files leave out. */
    public ReferenceData resolve(Contracts known) {
        return reader.findings.resolve(known, price -> {
            throw new Refusal(Place.of(price.file()), Message.of("report.prices-date-needed"));
        });
    }
}
