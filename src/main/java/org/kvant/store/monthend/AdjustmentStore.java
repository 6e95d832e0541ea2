package org.kvant.store.monthend;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.kvant.store.Database;
import org.kvant.store.Json;
import org.kvant.text.Message;

public record AdjustmentStore(Database database) {

    /** An adjustment that was taken back before its month closed. No statement has it. */
    public record Voided(Adjustment adjustment, String reason, Instant voidedAt, Message voidedBy) {}

    /** Those that stand, of all firms, oldest first. */
    public List<Adjustment> of(YearMonth month) {
        return database.query(sql -> sql.select(
                        "SELECT * FROM adjustments WHERE month = ? AND id NOT IN (SELECT adjustment FROM voided_adjustments) ORDER BY id",
                        month)
                .map(ConstructorMapper.of(Adjustment.class))
                .list());
    }

    public List<Adjustment> of(YearMonth month, String firm) {
        return of(month).stream().filter(made -> made.firm().equals(firm)).toList();
    }

    /** Returns the id that it is given; its own is not read. */
    public long add(Adjustment adjustment) {
        return database.updateAndGet(sql ->
                sql.createQuery("""
                        INSERT INTO adjustments
                        VALUES (NULL, :month, :firm, :participant, :instrument, :amount, :reason, :madeAt) RETURNING id""").bindMethods(adjustment).mapTo(Long.class).one());
    }

    public List<Voided> voided(YearMonth month) {
        RowMapper<Adjustment> adjustment = ConstructorMapper.of(Adjustment.class);
        return database.query(sql -> sql.select("""
         SELECT a.*, v.reason AS void_reason, voided_at, voided_by
         FROM adjustments a JOIN voided_adjustments v ON adjustment = id WHERE month = ? ORDER BY id""", month)
                .map((row, context) -> new Voided(
                        adjustment.map(row, context),
                        row.getString("void_reason"),
                        Instant.ofEpochMilli(row.getLong("voided_at")),
                        Json.read(row.getString("voided_by"), Message.class)))
                .list());
    }

    public void add(Voided voided) {
        database.update(sql -> sql.createUpdate(
                        "INSERT INTO voided_adjustments VALUES (:adjustment.id, :reason, :voidedAt, :voidedBy)")
                .bindMethods(voided)
                .execute());
    }
}
