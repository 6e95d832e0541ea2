package org.kvant.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.store.access.Firm;
import org.kvant.store.access.FirmStore;
import org.kvant.text.Refusal;

class BackupTest {
    @TempDir
    Path root;

    private DataFolder data;
    private Database database;
    private Path backup;
    private Path restored;

    @BeforeEach
    void open() {
        data = DataFolder.create(root.resolve("data"));
        database = Database.open(data);
        backup = root.resolve("it's a backup");
        restored = root.resolve("restored");
        store("first");
    }

    @AfterEach
    void close() {
        database.close();
    }

    /** As an upload is stored: the file, then the row that names it. */
    private void store(String name) {
        try {
            Path whole = Files.writeString(data.tmp().resolve(name), "content of " + name);
            Files.move(
                    whole,
                    Files.createDirectories(data.files().resolve("ab")).resolve(name),
                    StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        new FirmStore(database).save(new Firm(name, name));
    }

    @Test
    void aBackupTakenAmidWritesHasEveryFileThatItsRowsName() throws IOException {
        Files.writeString(data.cache().resolve("derived"), "x");
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
            for (int number = 0; number < 200 && !done.get(); number++) {
                store("file" + number);
            }
        });
        int files = Backup.write(data, backup);
        done.set(true);
        writer.join();

        assertThat(Backup.restore(backup, restored)).isEqualTo(files);
        try (Database again = Database.open(DataFolder.existing(restored))) {
            assertThat(new FirmStore(again).all())
                    .contains(new Firm("first", "first"))
                    .allSatisfy(row ->
                            assertThat(restored.resolve("files/ab/" + row.id())).hasContent("content of " + row.id()));
        }
        assertThat(restored.resolve("cache")).isEmptyDirectory();
    }

    @Test
    void aDamagedOrUnfinishedBackupRestoresNothing() throws IOException {
        Backup.write(data, backup);
        Path sums = backup.resolve("SHA256SUMS");
        List<String> lines = Files.readAllLines(sums);

        Files.write(sums, List.of(lines.get(0).replace("files/ab", "files/../.."), lines.get(1)));
        assertRestoreRefused("SHA256SUMS, line 1");
        Files.write(sums, lines.subList(0, 1));
        assertRestoreRefused("not a finished backup");
        Files.write(sums, lines);
        Files.writeString(backup.resolve("kvant.db"), "rot");
        assertRestoreRefused("kvant.db is missing or differs");
        Files.delete(backup.resolve("files/ab/first"));
        assertRestoreRefused("first is missing or differs");
    }

    private void assertRestoreRefused(String cause) {
        assertThatThrownBy(() -> Backup.restore(backup, restored))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
        assertThat(restored).isEmptyDirectory();
    }

    @Test
    void nothingIsOverwritten() {
        Backup.write(data, backup);
        assertThatThrownBy(() -> Backup.write(data, backup)).hasMessageContaining("not empty");
        assertThatThrownBy(() -> Backup.restore(backup, data.root())).hasMessageContaining("not empty");
        assertThatThrownBy(() -> Backup.write(data, data.files().resolve("copy")))
                .hasMessageContaining("inside");
        assertThat(data.files().resolve("ab/first")).exists();
        assertThat(backup.resolve("files/ab/first")).exists();
    }
}
