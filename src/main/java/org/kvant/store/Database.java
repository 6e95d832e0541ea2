package org.kvant.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/**
 * Services draw transactions with {@link #write} and {@link #read}. Stores run SQL with {@link #query} and
 * {@link #update}, which join the transaction open on their thread.
 */
public final class Database implements AutoCloseable {
    private static final int CONNECTIONS = 16;
    private static final int BUSY_TIMEOUT_MILLIS = 60_000;

    private final HikariDataSource pool;
    private final Jdbi jdbi;
    // SQLite makes a second writer poll; this lock queues the writers of one process in order.
    private final Lock writer = new ReentrantLock(true);

    private static final ThreadLocal<Transaction> OPEN = new ThreadLocal<>();

    private record Transaction(Database database, Handle handle, boolean writes) {}

    private Database(HikariDataSource pool) {
        this.pool = pool;
        jdbi = ColumnTypes.register(Jdbi.create(pool));
        // By default an error's message lists the bound values, which would put secrets in the log.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
    }

    /** Brings the schema up to date; refuses a folder that a newer version has written. */
    public static Database open(DataFolder folder) {
        SQLiteDataSource source = connectionsTo(folder);
        Migrations.apply(folder, source);

        HikariConfig config = new HikariConfig();
        config.setDataSource(source);
        config.setPoolName("kvant");
        config.setMinimumIdle(2);
        config.setMaximumPoolSize(CONNECTIONS);
        return new Database(new HikariDataSource(config));
    }

    static SQLiteDataSource connectionsTo(DataFolder folder) {
        SQLiteConfig sqlite = new SQLiteConfig();
        sqlite.setJournalMode(SQLiteConfig.JournalMode.WAL);
        sqlite.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        sqlite.enforceForeignKeys(true);
        sqlite.setBusyTimeout(BUSY_TIMEOUT_MILLIS);
        SQLiteDataSource source = new SQLiteDataSource(sqlite);
        source.setUrl("jdbc:sqlite:" + folder.database().toUri());
        return source;
    }

    /** All of the work or none of it. Every other writer waits meanwhile, so keep slow work outside. */
    public <T> T write(Supplier<T> work) {
        Transaction open = current();
        if (open == null) {
            writer.lock();
            try {
                return begin(true, work);
            } finally {
                writer.unlock();
            }
        }
        if (!open.writes()) {
            throw new IllegalStateException("A write cannot begin inside a read");
        }
        return work.get();
    }

    public void write(Runnable work) {
        write(() -> {
            work.run();
            return true;
        });
    }

    /** The work sees one state of the database, and holds up no writer. */
    public <T> T read(Supplier<T> work) {
        return current() == null ? begin(false, work) : work.get();
    }

    /** For stores: SQL that changes nothing, or that returns a value within {@link #write}. */
    public <T> T query(Function<Handle, T> sql) {
        Transaction open = current();
        if (open != null) {
            return sql.apply(open.handle());
        }
        return queryLatest(sql);
    }

    /** For stores: as {@link #query}, but of what is committed now, whatever transaction this thread has open. */
    public <T> T queryLatest(Function<Handle, T> sql) {
        try (Handle handle = jdbi.open()) {
            return sql.apply(handle);
        }
    }

    /** For stores: SQL that changes rows. */
    public void update(Consumer<Handle> sql) {
        updateAndGet(handle -> {
            sql.accept(handle);
            return true;
        });
    }

    /** For stores: SQL that changes rows and gives an id or a count. */
    public <T> T updateAndGet(Function<Handle, T> sql) {
        return write(() -> query(sql));
    }

    /** Throws unless a table can be read. */
    public void check() {
        query(sql -> sql.select("SELECT count(*) FROM firms").mapTo(Long.class).one());
    }

    private @Nullable Transaction current() {
        Transaction open = OPEN.get();
        if (open != null && open.database() != this) {
            throw new IllegalStateException("A transaction of another database is open on this thread");
        }
        return open;
    }

    // Plain SQL, for the driver's own commit() at once begins another transaction and takes the write lock again.
    private <T> T begin(boolean writes, Supplier<T> work) {
        try (Handle handle = jdbi.open()) {
            handle.execute(writes ? "BEGIN IMMEDIATE" : "BEGIN");
            OPEN.set(new Transaction(this, handle, writes));
            try {
                T result = work.get();
                handle.execute("COMMIT");
                return result;
            } catch (RuntimeException | Error failure) {
                rollBack(handle, failure);
                throw failure;
            } finally {
                OPEN.remove();
            }
        }
    }

    private static void rollBack(Handle handle, Throwable failure) {
        try {
            handle.execute("ROLLBACK");
        } catch (RuntimeException alreadyRolledBack) {
            failure.addSuppressed(alreadyRolledBack);
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
