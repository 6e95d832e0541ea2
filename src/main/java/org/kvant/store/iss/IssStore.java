package org.kvant.store.iss;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.kvant.iss.IssMarket;
import org.kvant.store.Database;
import org.kvant.store.Json;

public record IssStore(Database database) {
    /** An asset's daily history has been read from the first date up to, and without, the next. */
    public record Progress(IssMarket market, String asset, LocalDate first, LocalDate next) {}

    /** What ISS last said of a subject, and the last date on which that can matter. */
    public record Fact(
            String topic,
            String subject,
            String value,
            @Nullable LocalDate until) {}

    public FetchStatus status() {
        return database.query(sql -> sql.select("SELECT status FROM iss_status")
                        .mapTo(String.class)
                        .findOne())
                .map(json -> Json.read(json, FetchStatus.class))
                .orElse(FetchStatus.NONE);
    }

    public void save(FetchStatus status) {
        database.update(sql -> sql.execute("INSERT OR REPLACE INTO iss_status VALUES (1, ?)", Json.write(status)));
    }

    public List<Progress> progress() {
        return database.query(sql -> sql.select("SELECT * FROM iss_progress ORDER BY market, asset")
                .map(ConstructorMapper.of(Progress.class))
                .list());
    }

    /** Leaves the assets that have been begun as they are. */
    public void begin(IssMarket market, Collection<String> assets, LocalDate first) {
        database.update(sql -> assets.forEach(asset ->
                sql.execute("INSERT OR IGNORE INTO iss_progress VALUES (?, ?, ?, ?)", market, asset, first, first)));
    }

    public void advance(Collection<Progress> read, LocalDate next) {
        database.update(sql -> read.forEach(each -> sql.execute(
                "UPDATE iss_progress SET next = ? WHERE market = ? AND asset = ?", next, each.market(), each.asset())));
    }

    /** Has every asset read again from this date, or from its first. */
    public void rewind(LocalDate date) {
        database.update(sql -> sql.execute("UPDATE iss_progress SET next = max(first, min(next, ?))", date));
    }

    /** The values by subject. */
    public Map<String, String> facts(String topic) {
        return database.query(sql -> sql.select("SELECT subject, value FROM iss_facts WHERE topic = ?", topic)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    public void save(Collection<Fact> facts) {
        database.update(sql -> {
            PreparedBatch batch =
                    sql.prepareBatch("INSERT OR REPLACE INTO iss_facts VALUES (:topic, :subject, :value, :until)");
            facts.forEach(fact -> batch.bindMethods(fact).add());
            batch.execute();
        });
    }

    public void forgetBefore(LocalDate date) {
        database.update(sql -> sql.execute("DELETE FROM iss_facts WHERE until < ?", date));
    }
}
