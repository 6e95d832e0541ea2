package org.kvant.store.monthend;

import java.time.YearMonth;
import java.util.List;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.kvant.store.Database;

public record AdjustmentStore(Database database) {

    /** Of all firms, oldest first. */
    public List<Adjustment> of(YearMonth month) {
        return database.query(sql -> sql.select("SELECT * FROM adjustments WHERE month = ? ORDER BY id", month)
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
}
