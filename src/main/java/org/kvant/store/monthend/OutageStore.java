package org.kvant.store.monthend;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.kvant.obligation.Excuse;
import org.kvant.store.Database;
import org.kvant.store.Json;
import org.kvant.text.Message;

public record OutageStore(Database database) {
    /** Returns the id that it is given; its own is not read. */
    public long add(Outage outage, List<Excuse> excuses) {
        return database.updateAndGet(sql -> {
            long id = sql.createQuery(
                            "INSERT INTO outages VALUES (NULL, :month, :spanJson, :reason, :madeAt, :madeBy, NULL) RETURNING id")
                    .bindMethods(outage)
                    .bind("spanJson", Json.write(outage.span()))
                    .mapTo(Long.class)
                    .one();
            PreparedBatch batch = sql.prepareBatch(
                    "INSERT INTO outage_excuses VALUES (:outage, :participant, :date, :instrument, :quantum, :expiry)");
            excuses.forEach(
                    excuse -> batch.bindMethods(excuse).bind("outage", id).add());
            batch.execute();
            return id;
        });
    }

    public void paidBy(long outage, long adjustment) {
        database.update(sql -> sql.execute("INSERT INTO outage_adjustments VALUES (?, ?)", adjustment, outage));
    }

    /** Its excuses go with it. */
    public void markVoid(long id, String reason) {
        database.update(sql -> {
            sql.execute("UPDATE outages SET void_reason = ? WHERE id = ?", reason, id);
            sql.execute("DELETE FROM outage_excuses WHERE outage = ?", id);
        });
    }

    /** Oldest first, the voided too. */
    public List<Outage> of(YearMonth month) {
        return list("month = ?", month);
    }

    public Optional<Outage> behind(long adjustment) {
        return list("id = (SELECT outage FROM outage_adjustments WHERE adjustment = ?)", adjustment).stream()
                .findFirst();
    }

    public List<Excuse> excuses(YearMonth month) {
        return database.query(
                sql -> sql.select("SELECT * FROM outage_excuses JOIN outages ON id = outage WHERE month = ?", month)
                        .map(ConstructorMapper.of(Excuse.class))
                        .list());
    }

    private List<Outage> list(String condition, Object argument) {
        return database.query(sql -> sql.select("SELECT * FROM outages WHERE " + condition + " ORDER BY id", argument)
                .map(row -> new Outage(
                        row.getColumn("id", Long.class),
                        row.getColumn("month", YearMonth.class),
                        Json.read(row.getColumn("span", String.class), Outage.Span.class),
                        row.getColumn("reason", String.class),
                        row.getColumn("made_at", Instant.class),
                        row.getColumn("made_by", Message.class),
                        row.getColumn("void_reason", String.class)))
                .list());
    }
}
