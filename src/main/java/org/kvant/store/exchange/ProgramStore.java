package org.kvant.store.exchange;

import java.util.List;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.kvant.store.Database;

public final class ProgramStore {
    private final Database database;

    public ProgramStore(Database database) {
        this.database = database;
    }

    /** Withdrawn ones too. */
    public List<StoredVersion> versions() {
        return database.query(sql -> sql.select("SELECT * FROM program_versions ORDER BY program, number")
                .map(ConstructorMapper.of(StoredVersion.class))
                .list());
    }

    public void add(StoredVersion version) {
        database.update(sql -> sql.createUpdate("""
                        INSERT INTO program_versions
                        VALUES (:program, :number, :effectiveFrom, :yaml, :note, :publishedAt, :publishedBy, :withdrawnAt)""").bindMethods(version).execute());
    }
}
