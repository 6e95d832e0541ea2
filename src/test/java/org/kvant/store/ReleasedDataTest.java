package org.kvant.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.WorkedMonth.DISPUTED;
import static org.kvant.testing.WorkedMonth.SECRET;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.examples.Expander;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kvant.cli.Main;
import org.kvant.service.Settings;
import org.kvant.testing.Client;
import org.kvant.testing.TestPortal;

/** What any release stored opens whole in this one. {@link ReleasedData} writes a fixture; none is ever rewritten. */
class ReleasedDataTest {
    static List<Path> releases() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/released"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itOpensWhole(Path release, @TempDir Path folder) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(release).get()) {
            new Expander().expand(zip, folder);
        }
        Backup.restore(folder.resolve("backup"), folder.resolve("data"));

        try (TestPortal portal = new TestPortal(Settings.DEFAULT, folder.resolve("data"))) {
            portal.clock().set(Instant.parse("2026-07-06T09:00:00Z"));
            for (String answer : ReleasedData.ANSWERS) {
                assertThat(portal.api("alder")
                                .get(ReleasedData.MONTH + answer + "?lang=ru")
                                .bytes())
                        .as(answer)
                        .isEqualTo(Files.readAllBytes(folder.resolve(answer)));
            }
            Client alder = portal.anonymous().signIn("alder.trader", TestPortal.PASSWORD);
            Client admin = portal.anonymous().signIn("admin", TestPortal.PASSWORD);
            assertThat(List.of(
                            "/uploads/1",
                            "/uploads/3/mapping",
                            "/disputes/1",
                            "/tokens",
                            "/obligation?" + DISPUTED,
                            "/reward?month=2026-06"))
                    .allSatisfy(path -> assertThat(alder.get(path).body())
                            .as(path)
                            .contains(SECRET + (path.startsWith("/obl") ? ".csv" : "")));
            assertThat(List.of(
                            "/admin/audit",
                            "/admin/drafts/1",
                            "/admin/enrolments/applications/1",
                            "/programs/share-futures/versions/2",
                            "/differences?month=2026-06&firm=alder"))
                    .allSatisfy(path ->
                            assertThat(admin.get(path).status()).as(path).isEqualTo(200));
            StringWriter said = new StringWriter();
            assertThat(Main.run(
                            new PrintWriter(said),
                            new PrintWriter(said),
                            "verify",
                            "--data",
                            folder.resolve("data").toString()))
                    .as("%s", said)
                    .isZero();
        }
    }
}
