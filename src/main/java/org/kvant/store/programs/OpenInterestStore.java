package org.kvant.store.programs;

import java.time.LocalDate;
import java.util.List;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.kvant.market.Position;
import org.kvant.store.Database;

public record OpenInterestStore(Database database) {
    /** A closed month has its own frozen copy. */
    public List<Position> ofOpenMonths() {
        return database.query(sql -> sql.select(
                        "SELECT * FROM open_interest WHERE substr(date, 1, 7) NOT IN (SELECT month FROM closed_months)")
                .map(ConstructorMapper.of(Position.class))
                .list());
    }

    /** These are then the only positions of their dates. */
    public void replace(List<Position> positions) {
        database.write(() -> {
            positions.stream().map(Position::date).distinct().forEach(this::delete);
            database.update(sql -> {
                PreparedBatch batch =
                        sql.prepareBatch("INSERT INTO open_interest VALUES (:date, :account, :contract, :contracts)");
                positions.forEach(position -> batch.bindMethods(position).add());
                batch.execute();
            });
        });
    }

    public void delete(LocalDate date) {
        database.update(sql -> sql.execute("DELETE FROM open_interest WHERE date = ?", date));
    }
}
