package org.kvant.store.trust;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.MoscowTime;
import org.kvant.replay.MarketTrades;
import org.kvant.store.Database;
import org.kvant.store.Json;
import org.kvant.trust.MarketVolume;
import org.kvant.trust.MeasuredPresence;

public final class CheckStore implements MarketTrades {
    public static final int ROWS_AT_ONCE = 10_000;

    private static final String LOADED =
            " file IN (SELECT id FROM check_files WHERE receipt IS NOT NULL AND firm IS ?) ";

    private final Database database;

    public record Covered(LocalDate date, String contract, Period period) {}

    public record Printed(String contract, Print print) {}

    public CheckStore(Database database) {
        this.database = database;
    }

    /** Nothing of the file counts until it is {@link #finish finished}. */
    public long begin(@Nullable String firm) {
        return database.updateAndGet(
                sql -> sql.createQuery("INSERT INTO check_files VALUES (NULL, ?, NULL) RETURNING id")
                        .bind(0, firm)
                        .mapTo(Long.class)
                        .one());
    }

    public void addPresence(long file, List<MeasuredPresence> rows) {
        insert(
                "check_presence VALUES (:file, :account, :contract, :startNanos, :endNanos, :share, :spreadLimit, :minSize)",
                rows,
                (batch, row) -> batch.bind("file", file).bindMethods(row).add());
    }

    public void addVolumes(long file, List<MarketVolume> rows) {
        insert(
                "check_volumes VALUES (?, ?, ?, ?)",
                rows,
                (batch, row) -> batch.add(file, row.date(), row.contract(), row.volume()));
    }

    public void addTrades(long file, List<Printed> rows) {
        insert(
                "check_trades VALUES (?, ?, ?, ?, ?, ?)",
                rows,
                (batch, row) -> batch.add(
                        file,
                        row.contract(),
                        row.print().number() ^ Long.MIN_VALUE,
                        row.print().timeNanos(),
                        row.print().price(),
                        row.print().quantity()));
    }

    public void addPeriods(long file, List<Covered> rows) {
        insert(
                "check_periods VALUES (?, ?, ?, ?, ?)",
                rows,
                (batch, row) -> batch.add(
                        file,
                        row.date(),
                        row.contract(),
                        row.period().firstNanos(),
                        row.period().lastNanos()));
    }

    public void finish(long file, CheckFile.Receipt receipt) {
        database.update(
                sql -> sql.execute("UPDATE check_files SET receipt = ? WHERE id = ?", Json.write(receipt), file));
    }

    /** What a refused file, or a crash, has left. */
    public void deleteUnfinished(@Nullable String firm) {
        database.update(sql -> sql.createUpdate("DELETE FROM check_files WHERE receipt IS NULL AND firm IS ?")
                .bind(0, firm)
                .execute());
    }

    public void delete(long file) {
        database.update(sql -> sql.execute("DELETE FROM check_files WHERE id = ?", file));
    }

    /** The exchange's or one firm's, newest first. */
    public List<CheckFile> files(@Nullable String firm) {
        return database.query(sql -> sql.createQuery(
                        "SELECT id, receipt FROM check_files WHERE receipt IS NOT NULL AND firm IS ? ORDER BY id DESC")
                .bind(0, firm)
                .map((row, context) ->
                        new CheckFile(row.getLong(1), firm, Json.read(row.getString(2), CheckFile.Receipt.class)))
                .list());
    }

    /** Both ends included, and the later file's rows last, here and below. */
    public List<MeasuredPresence> presence(@Nullable String firm, LocalDate first, LocalDate last) {
        return database.query(sql -> sql.createQuery("SELECT * FROM check_presence WHERE" + LOADED
                        + "AND start_nanos >= ? AND start_nanos < ? ORDER BY file")
                .bind(0, firm)
                .bind(1, MoscowTime.startOf(first))
                .bind(2, MoscowTime.startOf(last.plusDays(1)))
                .map(ConstructorMapper.of(MeasuredPresence.class))
                .list());
    }

    /** The latest of each date and contract. */
    public List<MarketVolume> volumes(LocalDate first, LocalDate last) {
        return database.query(sql -> sql.select("""
                        SELECT date, contract, volume, max(file) FROM check_files JOIN check_volumes ON file = id
                        WHERE receipt IS NOT NULL AND date BETWEEN ? AND ? GROUP BY date, contract""", first, last)
                .map(ConstructorMapper.of(MarketVolume.class))
                .list());
    }

    /** The files that hold anonymous trades of the date. */
    public List<Long> tradeFiles(LocalDate date) {
        return database.query(sql -> sql.select("""
                        SELECT DISTINCT file FROM check_periods JOIN check_files ON file = id
                        WHERE receipt IS NOT NULL AND date = ? ORDER BY file""", date).mapTo(Long.class).list());
    }

    @Override
    public List<Period> periods(LocalDate date, Contract contract) {
        return database.query(sql -> sql.select("""
                        SELECT first_nanos, last_nanos FROM check_periods JOIN check_files ON file = id
                        WHERE receipt IS NOT NULL AND date = ? AND contract = ?""", date, contract.code())
                .map((row, context) -> new Period(row.getLong(1), row.getLong(2)))
                .list());
    }

    @Override
    public void prints(LocalDate date, Contract contract, long first, long last, Consumer<Print> sink) {
        for (long file : tradeFiles(date)) {
            database.query(sql -> {
                sql.select(
                                "SELECT number, time_nanos, price, quantity FROM check_trades WHERE file = ? AND contract = ? AND number BETWEEN ? AND ?",
                                file,
                                contract.code(),
                                first ^ Long.MIN_VALUE,
                                last ^ Long.MIN_VALUE)
                        .map((row, context) -> new Print(
                                row.getLong(1) ^ Long.MIN_VALUE, row.getLong(2), row.getLong(3), row.getLong(4)))
                        .forEach(sink);
                return true;
            });
        }
    }

    /** In short transactions, so that a long file holds up no other writer. */
    private <T> void insert(String into, List<T> rows, BiConsumer<PreparedBatch, T> bind) {
        for (int from = 0; from < rows.size(); from += ROWS_AT_ONCE) {
            List<T> some = rows.subList(from, Math.min(rows.size(), from + ROWS_AT_ONCE));
            database.update(sql -> {
                PreparedBatch batch = sql.prepareBatch("INSERT OR REPLACE INTO " + into);
                some.forEach(row -> bind.accept(batch, row));
                batch.execute();
            });
        }
    }
}
