package org.kvant.web.access;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.store.access.Firm;
import org.kvant.web.Choice;
import org.kvant.web.Page;
import org.kvant.web.Request;

/** Firms as the options of a select. */
public final class FirmChoices {
    // No firm's id can be this.
    private static final String EXCHANGE = "*";

    private FirmChoices() {}

    /** Led by an option with an empty value. */
    public static List<Choice> of(String firstLabel, List<Firm> firms) {
        return Stream.concat(
                        Stream.of(new Choice("", firstLabel)), firms.stream().map(FirmChoices::choice))
                .toList();
    }

    /** With the exchange last and nothing chosen, so that nobody gets an admin's rights by oversight. */
    public static List<Choice> orExchange(Page page, List<Firm> firms) {
        return Stream.concat(
                        of(page.t("portal.choose"), firms).stream(),
                        Stream.of(new Choice(EXCHANGE, page.t("users.exchange-admin"))))
                .toList();
    }

    /** What was picked among {@link #orExchange}; null for the exchange. */
    static @Nullable String picked(Request request) {
        String value = request.form("firm").required();
        return value.equals(EXCHANGE) ? null : value;
    }

    private static Choice choice(Firm firm) {
        return new Choice(firm.id(), firm.name());
    }
}
