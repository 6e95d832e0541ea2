package org.kvant.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.store.access.Firm;
import org.kvant.store.access.FirmStore;
import org.kvant.store.audit.AuditEntry;
import org.kvant.store.audit.AuditQuery;
import org.kvant.store.audit.AuditStore;
import org.kvant.text.Argument;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

class DatabaseTest {
    private DataFolder folder;
    private Database database;
    private FirmStore firms;

    public record Row(Instant at, LocalDate day, YearMonth month, BigDecimal amount, Message note) {}

    @BeforeEach
    void open(@TempDir Path parent) {
        folder = DataFolder.create(parent.resolve("data? #1"));
        database = Database.open(folder);
        firms = new FirmStore(database);
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void isDurableAndChecksForeignKeys() {
        assertThat(List.of("journal_mode", "synchronous", "foreign_keys"))
                .map(name -> database.query(
                        sql -> sql.select("PRAGMA " + name).mapTo(String.class).one()))
                .containsExactly("wal", "2", "1");
    }

    @Test
    void aFailedWriteLeavesNothingOfWhatJoinedIt() {
        assertThatThrownBy(() -> database.write(() -> {
                    firms.save(new Firm("alder", "Alder"));
                    database.write(() -> firms.addAccount("alder", "A1"));
                    firms.addAccount("nobody", "secret-value");
                }))
                .hasMessageContaining("FOREIGN KEY")
                .hasMessageNotContaining("secret-value");
        assertThat(firms.all()).isEmpty();
        assertThat(firms.firmsByAccount()).isEmpty();
    }

    @Test
    void aReadKeepsItsSnapshotAndHoldsUpNoWriter() {
        List<Firm> seen = database.read(() -> {
            assertThat(firms.all()).isEmpty();
            CompletableFuture.runAsync(() -> firms.save(new Firm("alder", "Alder")))
                    .join();
            assertThatThrownBy(() -> firms.save(new Firm("birch", "Birch"))).isInstanceOf(IllegalStateException.class);
            return firms.all();
        });
        assertThat(seen).isEmpty();
        assertThat(firms.all()).hasSize(1);
    }

    @Test
    void writersOfTwoPoolsLoseNoUpdate() {
        firms.save(new Firm("count", "0"));
        try (Database second = Database.open(folder)) {
            IntStream.range(0, 40)
                    .mapToObj(turn -> CompletableFuture.runAsync(
                            () -> increment(turn % 2 == 0 ? database : second), job -> new Thread(job).start()))
                    .toList()
                    .forEach(CompletableFuture::join);
        }
        assertThat(firms.find("count")).contains(new Firm("count", "40"));
    }

    private static void increment(Database through) {
        FirmStore store = new FirmStore(through);
        through.write(() -> store.save(new Firm(
                "count",
                "" + (Integer.parseInt(store.find("count").orElseThrow().name()) + 1))));
    }

    @Test
    void valuesComeBackExactlyFromABatch() {
        BigDecimal amount = new BigDecimal("12345678901234567890.10");
        Row row = new Row(
                Instant.parse("2026-06-15T09:00:00.123Z"),
                LocalDate.of(2026, 6, 15),
                YearMonth.of(2026, 6),
                amount,
                Message.of("common.in-file", LocalDate.of(2026, 6, 1), new Argument.Roubles(amount)));
        Row empty = new Row(null, null, null, null, null);
        database.update(sql -> {
            sql.execute("CREATE TABLE t (at INTEGER, day TEXT, month TEXT, amount TEXT, note TEXT) STRICT");
            sql.prepareBatch("INSERT INTO t VALUES (:at, :day, :month, :amount, :note)")
                    .bindMethods(row)
                    .add()
                    .bindMethods(empty)
                    .add()
                    .execute();
        });
        List<Row> read = database.query(sql -> sql.select("SELECT * FROM t")
                .map(ConstructorMapper.of(Row.class))
                .list());
        assertThat(read).containsExactly(row, empty);
    }

    @Test
    void theAuditLogCannotBeRewritten() {
        AuditStore audit = new AuditStore(database);
        AuditEntry entry =
                new AuditEntry(Instant.EPOCH, Message.of("portal.actor-system"), null, Message.of("portal.saved"));
        audit.append(entry);
        for (String change : List.of(
                "UPDATE audit_log SET at = 1",
                "DELETE FROM audit_log",
                "REPLACE INTO audit_log VALUES (1, 1, '', '', '', '')")) {
            assertThatThrownBy(() -> database.update(sql -> sql.execute(change)))
                    .hasMessageContaining("append-only");
        }
        assertThat(audit.search(AuditQuery.ALL, 0, 10)).containsExactly(entry);
    }

    @Test
    void aFolderOfANewerVersionIsRefused() {
        database.update(
                sql -> sql.execute(
                        "INSERT INTO flyway_schema_history (installed_rank, version, description, type, script,"
                                + " installed_by, execution_time, success) VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', '', 0, 1)"));
        assertThatThrownBy(() -> Database.open(folder))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("newer version");
    }

    @Test
    void oneServerAtATimeGetsTheFolderWithTmpEmptied() throws IOException {
        Files.createFile(Files.createDirectory(folder.tmp().resolve("left")).resolve("over"));
        try (Closeable claim = folder.claimForServer()) {
            assertThat(folder.tmp()).isEmptyDirectory();
            Path inUse = Files.createFile(folder.tmp().resolve("upload"));
            assertThatThrownBy(folder::claimForServer)
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("already running");
            assertThat(inUse).exists();
        }
        folder.claimForServer().close();
    }

    @Test
    void onlyTheOwnerCanRead() throws IOException {
        for (Path path : List.of(
                folder.root(), folder.files(), folder.database(), folder.root().resolve("kvant.db-wal"))) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                    .endsWith("------");
        }
    }
}
