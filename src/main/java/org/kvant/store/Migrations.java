package org.kvant.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

final class Migrations {
    private Migrations() {}

    // Flyway takes no lock on SQLite, and a command may start at the same moment as the server.
    static synchronized void apply(DataFolder folder, DataSource source) {
        try (FileChannel turn = folder.openLock("migration.lock")) {
            turn.lock();
            Flyway flyway = Flyway.configure()
                    .dataSource(source)
                    .locations("classpath:migrations")
                    .load();
            MigrationInfo[] migrations = flyway.info().all();
            if (any(migrations, MigrationState.FUTURE_SUCCESS)) {
                throw new Refusal(Message.of("folder.newer", folder.root()));
            }
            if (any(migrations, MigrationState.PENDING)) {
                flyway.migrate();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean any(MigrationInfo[] migrations, MigrationState state) {
        return Arrays.stream(migrations).anyMatch(migration -> migration.getState() == state);
    }
}
