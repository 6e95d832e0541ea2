package org.kvant.store.reference;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contracts;
import org.kvant.market.DateSpan;
import org.kvant.market.Price;
import org.kvant.store.Database;
import org.kvant.store.Json;

/** Clearing prices. Each date has a stamp, which differs after any change of its prices. Keys are normalised codes. */
public record PriceStore(Database database) {
    private static final int BATCH_ROWS = 10_000;
    private static final String COLUMNS = "contract, settlement, intraday";
    private static final String MATCHING = """
             FROM prices WHERE date BETWEEN :first AND :last
            AND (:words = '[]' OR NOT EXISTS (SELECT 1 FROM json_each(:words) WHERE instr(prices.key, value) = 0))
            """;

    /** A date with no prices has no stamp. */
    public record Day(@Nullable Long stamp, Map<String, Price> prices) {}

    /** One contract's prices, as they stood under these stamps. */
    public record History(NavigableMap<LocalDate, Long> stamps, NavigableMap<LocalDate, Price> prices) {}

    /** The prices with every word in their code, of one date or of any. */
    public record Filter(List<String> words, @Nullable LocalDate date) {}

    public NavigableMap<LocalDate, Long> stamps() {
        return database.query(sql -> sql.select("SELECT date, stamp FROM price_stamps")
                .reduceResultSet(new TreeMap<LocalDate, Long>(), (stamps, row, context) -> {
                    stamps.put(LocalDate.parse(row.getString(1)), row.getLong(2));
                    return stamps;
                }));
    }

    /** As this thread's transaction sees it. */
    public Day on(LocalDate date) {
        return database.query(sql -> day(sql, date));
    }

    /** As it is committed now. */
    public Day latestOn(LocalDate date) {
        return database.queryLatest(sql -> day(sql, date));
    }

    /** It seeks in each date, since an index by contract would spread every day's writes over the whole table. */
    public History history(String key) {
        return database.read(() -> new History(
                stamps(),
                database.query(sql -> sql.select("""
                                SELECT %s, prices.date FROM price_stamps CROSS JOIN prices
                                ON prices.date = price_stamps.date AND key = ?""".formatted(COLUMNS), key)
                        .map((row, context) -> price(row, LocalDate.parse(row.getString(4))))
                        .collect(Collectors.toMap(Price::date, price -> price, (one, other) -> one, TreeMap::new)))));
    }

    /** Newest first, and then by code. */
    public List<Price> page(Filter filter, int offset, int limit) {
        String query =
                "SELECT " + COLUMNS + ", date" + MATCHING + "ORDER BY date DESC, key LIMIT :limit OFFSET :offset";
        return database.query(sql -> matching(sql, query, filter)
                .bind("limit", limit)
                .bind("offset", offset)
                .map((row, context) -> price(row, LocalDate.parse(row.getString(4))))
                .list());
    }

    public int count(Filter filter) {
        return database.query(sql -> matching(sql, "SELECT count(*)" + MATCHING, filter)
                .mapTo(Integer.class)
                .one());
    }

    /** A price that one of these lacks stays as it was. */
    public void merge(Collection<Price> prices) {
        database.update(sql -> {
            PreparedBatch batch = sql.prepareBatch("""
                    INSERT INTO prices VALUES (:key, :date, :contract, :settlement, :intraday)
                    ON CONFLICT DO UPDATE SET settlement = coalesce(excluded.settlement, settlement),
                                              intraday = coalesce(excluded.intraday, intraday)""");
            for (Price price : prices) {
                batch.bindMethods(price)
                        .bind("key", Contracts.normalised(price.contract()))
                        .add();
                // A batch holds all its arguments, and an import may bring a million rows.
                if (batch.size() == BATCH_ROWS) {
                    batch.execute();
                }
            }
            batch.execute();
            noteChanged(sql, prices);
        });
    }

    /** Those of the same contracts and dates. */
    public void delete(Collection<Price> prices) {
        database.update(sql -> {
            PreparedBatch batch = sql.prepareBatch("DELETE FROM prices WHERE date = ? AND key = ?");
            prices.forEach(price -> batch.add(price.date(), Contracts.normalised(price.contract())));
            batch.execute();
            noteChanged(sql, prices);
        });
    }

    /** By key, the dates of the prices that were written or deleted since this was last asked. */
    public Map<String, DateSpan> takeChanged() {
        return database.updateAndGet(sql -> sql.select("DELETE FROM changed_prices RETURNING key, first, last")
                .reduceResultSet(new HashMap<String, DateSpan>(), (changed, row, context) -> {
                    changed.put(
                            row.getString(1),
                            new DateSpan(LocalDate.parse(row.getString(2)), LocalDate.parse(row.getString(3))));
                    return changed;
                }));
    }

    private static void noteChanged(Handle sql, Collection<Price> prices) {
        Map<String, DateSpan> spans = new HashMap<>();
        prices.forEach(price ->
                spans.merge(Contracts.normalised(price.contract()), DateSpan.of(price.date()), DateSpan::around));
        PreparedBatch batch = sql.prepareBatch("""
                INSERT INTO changed_prices VALUES (?, ?, ?)
                ON CONFLICT DO UPDATE SET first = min(first, excluded.first), last = max(last, excluded.last)""");
        spans.forEach((key, span) -> batch.add(key, span.first(), span.last()));
        batch.execute();
        prices.stream().map(Price::date).distinct().forEach(date -> {
            sql.execute("DELETE FROM price_stamps WHERE date = ?", date);
            sql.execute("INSERT INTO price_stamps SELECT date, random() FROM prices WHERE date = ? LIMIT 1", date);
        });
    }

    /** One statement, so that the stamp is that of the rows. */
    private static Day day(Handle sql, LocalDate date) {
        Map<String, Price> prices = new HashMap<>();
        return sql.select(
                        "SELECT " + COLUMNS + ", key, stamp FROM price_stamps JOIN prices USING (date) WHERE date = ?",
                        date)
                .reduceResultSet(new Day(null, prices), (day, row, context) -> {
                    prices.put(row.getString(4), price(row, date));
                    return day.stamp() == null ? new Day(row.getLong(5), prices) : day;
                });
    }

    private static Query matching(Handle sql, String query, Filter filter) {
        return sql.createQuery(query)
                .bind(
                        "first",
                        Objects.requireNonNullElse(filter.date(), DateSpan.ALL.first())
                                .toString())
                .bind(
                        "last",
                        Objects.requireNonNullElse(filter.date(), DateSpan.ALL.last())
                                .toString())
                .bind(
                        "words",
                        Json.write(filter.words().stream()
                                .map(Contracts::normalised)
                                .toList()));
    }

    private static Price price(ResultSet row, LocalDate date) throws SQLException {
        return new Price(date, row.getString(1), number(row.getString(2)), number(row.getString(3)));
    }

    private static @Nullable BigDecimal number(@Nullable String text) {
        return text == null ? null : new BigDecimal(text);
    }
}
