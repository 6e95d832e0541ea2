package org.kvant.store.programs;

import java.util.List;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.kvant.store.Database;

public record ConfirmationStore(Database database) {
    public List<Confirmation> of(String program) {
        return database.query(sql -> sql.select("SELECT * FROM reading_confirmations WHERE program = ?", program)
                .map(ConstructorMapper.of(Confirmation.class))
                .list());
    }

    public void save(Confirmation confirmation) {
        database.update(sql -> sql.createUpdate(
                        "INSERT OR REPLACE INTO reading_confirmations VALUES (:program, :reading, :terms, :confirmedOn, :source)")
                .bindMethods(confirmation)
                .execute());
    }

    public void delete(Confirmation confirmation) {
        database.update(sql -> sql.createUpdate(
                        "DELETE FROM reading_confirmations WHERE program = :program AND reading = :reading AND terms = :terms")
                .bindMethods(confirmation)
                .execute());
    }
}
