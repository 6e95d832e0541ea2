package org.kvant.store.reference;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.market.TradingCalendar;
import org.kvant.store.Database;

public record ReportedDates(Database database) {

    /** The months that have a measured date, of one firm or of any. */
    public NavigableSet<YearMonth> months(@Nullable String firm, TradingCalendar calendar) {
        return database.query(
                sql -> sql.createQuery("SELECT DISTINCT date FROM firm_days WHERE :firm IS NULL OR firm = :firm")
                        .bind("firm", firm)
                        .mapTo(LocalDate.class)
                        .map(calendar::monthOf)
                        .collect(Collectors.toCollection(TreeSet::new)));
    }
}
