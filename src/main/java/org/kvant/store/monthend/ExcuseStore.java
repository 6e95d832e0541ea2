package org.kvant.store.monthend;

import java.util.List;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.kvant.obligation.Excuse;
import org.kvant.store.Database;

public record ExcuseStore(Database database) {

    /** Those of disputes and those of outages. */
    public List<Excuse> all() {
        return database.query(sql -> sql.select(
                        "SELECT * FROM excuses UNION SELECT participant, date, instrument, quantum, expiry FROM outage_excuses")
                .map(ConstructorMapper.of(Excuse.class))
                .list());
    }

    public void add(Excuse excuse) {
        database.update(sql -> sql.createUpdate(
                        "INSERT OR IGNORE INTO excuses VALUES (:participant, :date, :instrument, :quantum, :expiry)")
                .bindMethods(excuse)
                .execute());
    }

    public void remove(Excuse excuse) {
        database.update(sql -> sql.createUpdate("""
         DELETE FROM excuses WHERE participant = :participant AND date = :date AND instrument = :instrument
             AND quantum = :quantum AND expiry = :expiry""").bindMethods(excuse).execute());
    }
}
