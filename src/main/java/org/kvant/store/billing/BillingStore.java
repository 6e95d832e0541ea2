package org.kvant.store.billing;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.statement.Billing;
import org.kvant.statement.LegalDetails;
import org.kvant.statement.Vat;
import org.kvant.store.Database;
import org.kvant.store.Json;

/** Where a firm is null, the exchange is meant. */
public record BillingStore(Database database) {
    private static final String EXCHANGE = "";

    /** With no firm, it holds for every firm that has none of its own in force. */
    public record VatSetting(@Nullable String firm, LocalDate from, Vat vat) {}

    public Optional<LegalDetails> details(@Nullable String firm) {
        return database.query(sql -> sql.select("SELECT details FROM legal_details WHERE party = ?", party(firm))
                .map((row, context) -> Json.read(row.getString(1), LegalDetails.class))
                .findOne());
    }

    public void save(@Nullable String firm, LegalDetails details) {
        database.update(sql ->
                sql.execute("INSERT OR REPLACE INTO legal_details VALUES (?, ?)", party(firm), Json.write(details)));
    }

    /** The common ones first, and each party's newest first. */
    public List<VatSetting> vatSettings() {
        return database.query(sql -> sql.select("SELECT * FROM vat_settings ORDER BY party, valid_from DESC")
                .map((row, context) -> new VatSetting(
                        row.getString("party").equals(EXCHANGE) ? null : row.getString("party"),
                        LocalDate.parse(row.getString("valid_from")),
                        Json.read(row.getString("vat"), Vat.class)))
                .list());
    }

    public void save(VatSetting setting) {
        database.update(sql -> sql.execute(
                "INSERT OR REPLACE INTO vat_settings VALUES (?, ?, ?)",
                party(setting.firm()),
                setting.from(),
                Json.write(setting.vat())));
    }

    public void delete(VatSetting setting) {
        database.update(sql -> sql.execute(
                "DELETE FROM vat_settings WHERE party = ? AND valid_from = ?", party(setting.firm()), setting.from()));
    }

    private static String party(@Nullable String firm) {
        return Objects.requireNonNullElse(firm, EXCHANGE);
    }

    /** As stated now, with the VAT in force on a date. */
    public Billing of(String firm, LocalDate date) {
        Optional<VatSetting> vat = vatSettings().stream()
                .filter(setting -> !setting.from().isAfter(date)
                        && (setting.firm() == null || setting.firm().equals(firm)))
                .max(Comparator.comparing((VatSetting setting) -> setting.firm() != null)
                        .thenComparing(VatSetting::from));
        return new Billing(
                details(null).orElse(null),
                details(firm).orElse(null),
                vat.map(VatSetting::vat).orElse(null));
    }
}
