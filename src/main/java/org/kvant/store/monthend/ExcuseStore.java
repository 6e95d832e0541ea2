package org.kvant.store.monthend;

import java.util.List;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.kvant.obligation.Excuse;
import org.kvant.store.Database;

public record ExcuseStore(Database database) {

    public List<Excuse> all() {
        return database.query(sql -> sql.select("SELECT * FROM excuses")
                .map(ConstructorMapper.of(Excuse.class))
                .list());
    }

    public void add(Excuse excuse) {
        database.update(sql -> sql.createUpdate(
                        "INSERT OR IGNORE INTO excuses VALUES (:participant, :date, :instrument, :quantum, :expiry)")
                .bindMethods(excuse)
                .execute());
    }
}
