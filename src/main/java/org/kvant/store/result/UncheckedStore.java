package org.kvant.store.result;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.market.DateSpan;
import org.kvant.store.Database;

/** The dates of each firm that a change has reached, and that its job has yet to look at. */
public record UncheckedStore(Database database) {
    public record Unchecked(long id, DateSpan dates) {}

    /** For one firm or for all. Returns those that have an upload on any of the dates; nothing is noted for others. */
    public List<String> add(@Nullable String firm, DateSpan dates) {
        return database.updateAndGet(sql -> sql.createQuery("""
                        INSERT INTO unchecked_dates (firm, first, last)
                        SELECT id, :first, :last FROM firms WHERE (:firm IS NULL OR id = :firm) AND EXISTS (
                            SELECT 1 FROM upload_dates CROSS JOIN uploads ON uploads.id = upload
                            WHERE date BETWEEN :first AND :last AND (uploads.firm = firms.id OR uploads.firm IS NULL))
                        RETURNING firm""")
                .bind("firm", firm)
                .bindMethods(dates)
                .mapTo(String.class)
                .list());
    }

    public List<Unchecked> of(String firm) {
        return database.query(sql -> sql.select("SELECT id, first, last FROM unchecked_dates WHERE firm = ?", firm)
                .map((row, context) -> new Unchecked(
                        row.getLong(1),
                        new DateSpan(LocalDate.parse(row.getString(2)), LocalDate.parse(row.getString(3)))))
                .list());
    }

    /** Takes these off, but for the dates that are left. */
    public void settle(String firm, List<Unchecked> seen, Collection<LocalDate> left) {
        database.update(sql -> {
            seen.forEach(each -> sql.execute("DELETE FROM unchecked_dates WHERE id = ?", each.id()));
            left.forEach(date -> add(firm, DateSpan.of(date)));
        });
    }
}
