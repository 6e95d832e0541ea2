package org.kvant.web.monthend;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kvant.export.ExportTable;
import org.kvant.statement.LegalDetails;

/** Legal details as the columns of an export, one for each field of a payment order. */
final class DetailColumns {
    private DetailColumns() {}

    static <T> void addTo(ExportTable.Builder<T> table, Function<T, @Nullable LegalDetails> detailsOf) {
        BiConsumer<String, Function<LegalDetails, @Nullable Object>> column = (key, field) -> table.text(
                key, row -> Optional.ofNullable(detailsOf.apply(row)).map(field).orElse(null));
        column.accept("billing.name", LegalDetails::name);
        column.accept("billing.inn", LegalDetails::inn);
        column.accept("billing.kpp", LegalDetails::kpp);
        column.accept("billing.address", LegalDetails::address);
        column.accept(
                "billing.agreement",
                details ->
                        details.agreement() == null ? null : details.agreement().text());
        column.accept("billing.bank", details -> details.bank().name());
        column.accept("billing.bic", details -> details.bank().bic());
        column.accept("billing.account", details -> details.bank().account());
        column.accept("billing.correspondent", details -> details.bank().correspondentAccount());
    }
}
