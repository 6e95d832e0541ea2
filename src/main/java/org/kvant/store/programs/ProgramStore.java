package org.kvant.store.programs;

import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.kvant.store.Database;

public record ProgramStore(Database database) {

    /** Withdrawn ones too. */
    public List<StoredVersion> versions() {
        return database.query(sql -> sql.select("SELECT * FROM program_versions ORDER BY program, number")
                .map(ConstructorMapper.of(StoredVersion.class))
                .list());
    }

    public String yaml(String program, int number) {
        return database.query(
                sql -> sql.select("SELECT yaml FROM program_versions WHERE program = ? AND number = ?", program, number)
                        .mapTo(String.class)
                        .one());
    }

    public void withdraw(String program, int number, Instant at) {
        database.update(sql -> sql.execute(
                "UPDATE program_versions SET withdrawn_at = ? WHERE program = ? AND number = ?", at, program, number));
    }

    public void add(StoredVersion version) {
        database.update(sql -> sql.createUpdate("""
                        INSERT INTO program_versions
                        VALUES (:program, :number, :effectiveFrom, :yaml, :note, :publishedAt, :publishedBy, :withdrawnAt)""").bindMethods(version).execute());
    }
}
