package org.kvant.store.exchange;

import java.time.YearMonth;
import java.util.List;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.kvant.input.Correction;
import org.kvant.store.Database;
import org.kvant.store.Packed;

public record ClosedMonthStore(Database database) {

    /** Oldest first. */
    public List<ClosedMonth> all() {
        return database.query(sql -> sql.select("SELECT month, closed_at, closed_by FROM closed_months ORDER BY month")
                .map(ConstructorMapper.of(ClosedMonth.class))
                .list());
    }

    public FrozenExchange inputs(YearMonth month) {
        byte[] packed = database.query(sql -> sql.select("SELECT inputs FROM closed_months WHERE month = ?", month)
                .mapTo(byte[].class)
                .one());
        return Packed.read(packed, FrozenExchange.class);
    }

    public int readersEdition(YearMonth month) {
        return database.query(sql -> sql.select("SELECT readers FROM closed_months WHERE month = ?", month)
                .mapTo(Integer.class)
                .one());
    }

    public void add(ClosedMonth closed, FrozenExchange inputs) {
        database.update(sql -> sql.execute(
                "INSERT INTO closed_months (month, closed_at, closed_by, inputs, readers) VALUES (?, ?, ?, ?, ?)",
                closed.month(),
                closed.closedAt(),
                closed.closedBy(),
                Packed.write(inputs),
                Correction.READERS_EDITION));
    }
}
